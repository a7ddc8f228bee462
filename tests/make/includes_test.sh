#!/bin/bash
# The include check accepts the source as it is, and refuses each kind of fault.
. tests/support/expect.sh

# check STATUS FILE LINE: the check on a tree that has only that line, as the second of that file.
check() {
    rm -rf "$SCRATCH/src"
    mkdir -p "$SCRATCH/src/$(dirname "$2")"
    printf '// A sample.\n%s\n' "$3" >"$SCRATCH/src/$2"
    expect_exit "$1" .make/includes "$SCRATCH/src"
}

refused() {
    check 1 "$1" "$2"
    expect_err "$1:2: $3"
}

expect_exit 0 .make/includes src

refused sim/a.c '#include "ui/gfx/gfx.h"' 'sim may not include ui/gfx/gfx.h'
refused sim/a.c '#include "platform/platform.h"' 'sim may not include platform/platform.h'
refused level/a.c '#include <SDL.h>' 'only ui may include SDL'
refused level/a.c '#include <vorbis/vorbisfile.h>' 'only ui/audio may include libvorbis'
refused level/a.c '#include <csv.h>' 'only parse may include libcsv'
check 1 novelty/a.c ''
expect_err 'novelty has no place in the table'

# One way is allowed, so the other would close a cycle.
check 0 ui/app/a.c '#include "ui/widgets/ui.h"'
refused ui/widgets/a.c '#include "ui/app/app.h"' 'ui/widgets may not include ui/app/app.h'
refused ui/play/a.c '#include "ui/menus/menus.h"' 'ui/play may not include ui/menus/menus.h'
refused ui/menus/a.c '#include "ui/play/play.h"' 'ui/menus may not include ui/play/play.h'

for header in time.h signal.h unistd.h sys/stat.h; do
    refused parse/a.c "#include <$header>" "only platform may include $header"
    check 0 platform/a.c "#include <$header>"
done
for call in fopen rename remove getenv SDL_getenv time localtime signal system; do
    refused ui/app/a.c "x = $call(\"a\");" "only platform may call $call"
    check 0 platform/a.c "x = $call(\"a\");"
done
refused cli/a.c 'remove(path);' 'only platform may call remove'
refused cli/a.c "if (c == '\"' && remove(\"a\")) {" 'only platform may call remove'

# Words that only look like such calls.
check 0 sim/a.c 'tower_remove(game); hooks->remove(x); hooks.time(); // remove(it)'
check 0 sim/a.c 'puts("say \"when\", one more time (or two)");'
