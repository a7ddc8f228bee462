# expect_native_hashes COMMAND...: every solution must end under it as it does natively.
expect_native_hashes() {
    local script arguments
    for script in tests/solutions/*.script; do
        arguments=(sim "data/levels/$(basename "$script" .script).map" --script "$script" --json)
        "$LONGWAY_FAST" "${arguments[@]}" >"$SCRATCH/native"
        grep -q '"hash"' "$SCRATCH/native" || fail "$script gives no hash"
        expect_exit 0 "$@" "${arguments[@]}"
        cmp "$SCRATCH/native" "$SCRATCH/out" || fail "$script plays differently under $1"
    done
}
