// Commands as text, one a line after its tick: "90 upgrade 4 2 gatling". `#` starts a comment.
#pragma once

#include "parse/lines.h"
#include "sim/state/command.h"

// Reads a tick and a command from `words`, which is all or the end of the present line.
bool script_file_parse_line(const Lines *lines, Span words, TimedCommand *timed, Report *report);
// These two fill an empty script, in order of time. Free its items either way.
bool script_file_parse(Script *script, const char *path, const char *text, Report *report);
bool script_file_read(Script *script, const char *path, Report *report);

// Without a tick or a newline.
void script_file_format_command(const Command *command, Text *text);
// One line for each command.
void script_file_format(const Script *script, Text *text);
bool script_file_write(const Script *script, const char *path, Report *report);
