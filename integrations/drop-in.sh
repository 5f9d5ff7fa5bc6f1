# shellcheck shell=bash
# What the commands that stand in for other provers share. Beside them is a link to Margay.

margay=$(dirname "$(realpath "$0")")/margay
options=(--mode prove) # A hammer sends only some of the facts, so a countermodel tells it nothing.
problems=()

describe() {
  echo "$("$margay" --version): this is Margay, standing in for $(basename "$0")"
  echo "Usage: $1"
  exit 0
}

refuse() {
  echo "% SZS status UsageError for margay"
  echo "$(basename "$0") (Margay): $1" >&2
  exit 2
}

need_value() {
  (($# > 1)) || refuse "$1 needs a value"
}

# Margay would take several files, or a folder, for a batch.
prove() {
  ((${#problems[@]} < 2)) || refuse "one problem at a time: found '${problems[0]}' and '${problems[1]}'"
  [[ ! -d ${problems[0]:-} ]] || refuse "'${problems[0]}' is a folder, not a file"
  exec "$margay" "${options[@]}" -- "${problems[@]}"
}
