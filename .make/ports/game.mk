# The game, compiled for a port. The port says in LEFT_OUT which files are not for it.

.DELETE_ON_ERROR:

include .make/ports/libraries.mk

DESKTOP_ONLY := %_fontconfig.c %_unibreak.c
GAME_SOURCES := $(filter-out $(DESKTOP_ONLY) $(LEFT_OUT),$(sort $(shell find src -name '*.c')))
GAME_OBJECTS := $(GAME_SOURCES:%.c=$(OUT)/%.o)

$(OUT)/src/%.o: src/%.c | $(MADE_HEADERS)
	@mkdir -p $(@D)
	@echo "  cc $< ($(notdir $(OUT)))"
	@$(PORT_CC) -std=c11 -Isrc -DLONGWAY_VERSION='"$(VERSION)"' $(LIBRARY_HEADERS) -Wall -Wextra \
		$(GAME_FLAGS) -MMD -MP -c $< -o $@

-include $(GAME_OBJECTS:.o=.d)
