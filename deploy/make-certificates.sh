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
key() { openssl genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256 -out "$1"; }

if [ ! -e "$authority/ca.key" ]; then
  mkdir -p "$authority"
  key "$authority/ca.key"
  openssl req -x509 -key "$authority/ca.key" -out "$authority/ca.crt" -days 3650 \
    -subj "/CN=GlassGrid cluster $(openssl rand -hex 4)" -addext 'keyUsage=critical,keyCertSign'
fi

for name; do
  folder=$root/$name
  mkdir "$folder"
  case $name in *[!0-9.]*) kind=DNS ;; *) kind=IP ;; esac
  key "$folder/tls.key"
  # A silo is both server and client to the others.
  openssl req -x509 -key "$folder/tls.key" -out "$folder/tls.crt" -days "${DAYS:-825}" -subj "/CN=$name" \
    -CA "$authority/ca.crt" -CAkey "$authority/ca.key" \
    -addext 'basicConstraints=critical,CA:FALSE' -addext 'keyUsage=critical,digitalSignature' \
    -addext 'extendedKeyUsage=serverAuth,clientAuth' -addext "subjectAltName=$kind:$name"
  cp "$authority/ca.crt" "$folder/ca.crt"
  echo "$folder"
done
