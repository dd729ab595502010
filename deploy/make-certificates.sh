#!/bin/sh
# Makes a cluster's certificate authority, if the folder has none yet, and a certificate for each name.
# DIR/NAME is then a folder for --tls. DIR/authority can admit anyone, so keep it off the cluster.
set -eu

usage() {
  echo "usage: $0 DIR [NAME...]    (the names default to: silo client)" >&2
  echo "A name is letters, digits, dots and hyphens. Name a certificate for Redis after its host or IP address." >&2
  exit 2
}

case ${1:--} in -*) usage ;; esac
root=$1
shift
[ $# -gt 0 ] || set -- silo client
for name; do
  case $name in '' | authority | [.-]* | *[!A-Za-z0-9.-]*) usage ;; esac
  [ ! -e "$root/$name" ] || { echo "$root/$name exists; remove it to renew the certificate" >&2; exit 2; }
done

umask 077
authority=$root/authority

# These commands keep to what OpenSSL shares with LibreSSL, which is macOS's openssl.
# usage: certify KEY CERTIFICATE SUBJECT EXTENSIONS SIGNING-OPTION...
certify() {
  key=$1 certificate=$2 subject=$3 extensions=$4
  shift 4
  openssl ecparam -name prime256v1 -genkey -noout -out "$key"
  openssl req -new -sha256 -key "$key" -subj "/CN=$subject" -out "$scratch/request"
  printf '%s\n' 'subjectKeyIdentifier=hash' "$extensions" > "$scratch/extensions"
  openssl x509 -req -sha256 -in "$scratch/request" -extfile "$scratch/extensions" -set_serial "0x$(openssl rand -hex 16)" \
    -out "$certificate" "$@" 2> "$scratch/messages" || { cat "$scratch/messages" >&2; exit 1; }
}
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

if [ ! -e "$authority/ca.key" ]; then
  mkdir -p "$authority"
  certify "$authority/ca.key" "$authority/ca.crt" "GlassGrid cluster $(openssl rand -hex 4)" \
    'basicConstraints=critical,CA:TRUE
keyUsage=critical,keyCertSign' -days 3650 -signkey "$authority/ca.key"
fi

for name; do
  folder=$root/$name
  mkdir "$folder"
  case $name in *[!0-9.]*) kind=DNS ;; *) kind=IP ;; esac
  # A silo is both server and client to the others.
  certify "$folder/tls.key" "$folder/tls.crt" "$name" "basicConstraints=critical,CA:FALSE
keyUsage=critical,digitalSignature
extendedKeyUsage=serverAuth,clientAuth
authorityKeyIdentifier=keyid
subjectAltName=$kind:$name" -days "${DAYS:-825}" -CA "$authority/ca.crt" -CAkey "$authority/ca.key"
  cp "$authority/ca.crt" "$folder/ca.crt"
  echo "$folder"
done
