#!/usr/bin/env bash
# Runs a command with IR_RETURNS_POSTGRES_URL naming a throwaway PostgreSQL, and IR_RETURNS_PGBOUNCER_URL a PgBouncer in
# transaction mode in front of it. Both are removed afterwards.
set -euo pipefail
if (($# == 0)); then
  echo "Usage: $0 COMMAND [ARGUMENT...]" >&2
  exit 2
fi

initdb=$(command -v initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' | sort -V | tail -n 1 || true)
if [[ -z $initdb ]]; then
  echo 'PostgreSQL is not installed: initdb is neither on PATH nor in /usr/lib/postgresql/*/bin.' >&2
  exit 2
fi
bin=$(dirname "$(realpath "$initdb")")
if ! pgbouncer=$(PATH=$PATH:/usr/sbin command -v pgbouncer); then
  echo 'PgBouncer is not installed: pgbouncer is neither on PATH nor in /usr/sbin.' >&2
  exit 2
fi

# Not in TMPDIR: a socket's path must be short, and the server's user must be able to reach it.
folder=$(mktemp -d /tmp/ir-returns-postgres.XXXXXX)
as_owner=(env)
if ((EUID == 0)); then
  # PostgreSQL refuses to run as root.
  owner=$(id -un postgres 2>/dev/null || echo nobody)
  chown "$owner" "$folder"
  as_owner=(runuser -u "$owner" --)
fi

server() {
  (cd "$folder" && "${as_owner[@]}" "$bin/$1" -D data "${@:2}") >>"$folder/tools.log" 2>&1
}

clean_up() {
  [[ ! -s $folder/pgbouncer.pid ]] || kill "$(<"$folder/pgbouncer.pid")" || true
  server pg_ctl --mode immediate stop || true
  rm -rf "$folder"
}
trap clean_up EXIT
trap 'exit 130' INT
trap 'exit 143' TERM

cat >"$folder/pgbouncer.ini" <<END
[databases]
* = host=$folder port=5432
[pgbouncer]
unix_socket_dir = $folder
listen_port = 6432
auth_type = trust
auth_file = $folder/users.txt
pool_mode = transaction
default_pool_size = 5
; Successive transactions go to different sessions, which shows up anything that relies on one.
server_round_robin = 1
pidfile = $folder/pgbouncer.pid
logfile = $folder/pgbouncer.log
END
printf '"%s" ""\n' postgres ir_returns_test_role >"$folder/users.txt"
chmod a+r "$folder/pgbouncer.ini" "$folder/users.txt"

pooler_is_ready() {
  for _ in {1..100}; do
    "$bin/pg_isready" -q -h "$folder" -p 6432 -U postgres && return
    sleep 0.1
  done
  return 1
}

# They listen only on sockets in a private folder, so they need no port and no password.
if ! server initdb --username postgres --auth trust --encoding UTF8 --no-locale --no-sync ||
  ! server pg_ctl --wait --log server.log -o "-k $folder -p 5432 -c listen_addresses= -c fsync=off" start ||
  ! "${as_owner[@]}" "$pgbouncer" --daemon --quiet "$folder/pgbouncer.ini" || ! pooler_is_ready; then
  cat "$folder"/*.log >&2
  exit 2
fi

IR_RETURNS_POSTGRES_URL="postgres://postgres@localhost:5432/postgres?host=$folder" \
  IR_RETURNS_PGBOUNCER_URL="postgres://postgres@localhost:6432/postgres?host=$folder" "$@"
