#!/usr/bin/env bash
# Generates a JAX-WS client from a running mock's WSDL, and files with it over mutual TLS.
# Usage: run.sh [connection.json]. On Debian it needs default-jdk-headless, jaxws and jq.
set -euo pipefail
connection="${1:-.ir-returns-mock/connection.json}"
field() { jq -r ".$1" "$connection"; }

classes="$(mktemp -d)"
trap 'rm -rf "$classes"' EXIT
libraries="${JAXWS_HOME:-/usr/share/jaxws}/lib"
options=(
  "-Djavax.net.ssl.keyStore=$(field pfx)" "-Djavax.net.ssl.keyStorePassword=$(field pfxPassphrase)"
  "-Djavax.net.ssl.trustStore=$(field trustStore)" "-Djavax.net.ssl.trustStorePassword=$(field pfxPassphrase)"
)

# This is wsimport. Without -extension it skips a SOAP 1.2 port, and writes no service class.
java "${options[@]}" -jar "$libraries/jaxws-tools.jar" -extension -quiet -d "$classes" "$(field cloudUrl)?singleWsdl&form=IPS"
javac -encoding UTF-8 -cp "$classes:$libraries/*" -d "$classes" "$(dirname "$0")/FileInterest.java"
ACCESS_TOKEN="$(field accessToken)" java "${options[@]}" -cp "$classes:$libraries/*" FileInterest
