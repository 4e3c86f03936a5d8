#!/usr/bin/env bash
# Runs a command with IR_RETURNS_POSTGRES_URL naming a throwaway PostgreSQL, which is removed afterwards.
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
  server pg_ctl --mode immediate stop || true
  rm -rf "$folder"
}
trap clean_up EXIT
trap 'exit 130' INT
trap 'exit 143' TERM

# It listens only on a socket in a private folder, so it needs no port and no password.
if ! server initdb --username postgres --auth trust --encoding UTF8 --no-locale --no-sync ||
  ! server pg_ctl --wait --log server.log -o "-k $folder -p 5432 -c listen_addresses= -c fsync=off" start; then
  cat "$folder"/*.log >&2
  exit 2
fi

IR_RETURNS_POSTGRES_URL="postgres://postgres@localhost:5432/postgres?host=$folder" "$@"
