#!/usr/bin/env bash
# Files one export and keeps its receipts beside it. It is safe to run again, by hand or from cron.
# With "confirm" in the config, a run by hand asks before it sends. One from cron does not.
# Usage: monthly.sh FILE [CONFIG]
set -euo pipefail
file=$1
config=${2:-ir-returns.config.json}

npx ir-returns check "$file" --config "$config"

# Exit code 3 means that IR could not be reached, 4 that a response was lost, and 70 that the command crashed. Each time
# it is safe to run the same command again: it finds out what IR holds, and sends only the rest.
for attempt in 1 2 3; do
  status=0
  npx ir-returns file "$file" --config "$config" --json >"$file.filed.json" || status=$?
  ((status == 3 || status == 4 || status == 70)) && ((attempt < 3)) || break
  sleep "${RETRY_SECONDS:-600}"
done
((status == 0)) || exit "$status"

for id in $(node -p 'JSON.parse(fs.readFileSync(0)).map((filed) => filed.filingId).join(" ")' <"$file.filed.json"); do
  npx ir-returns receipt create "$id" --config "$config" >"$file.$id.receipt.xml"
  echo "Filed. The receipt is $file.$id.receipt.xml"
done
