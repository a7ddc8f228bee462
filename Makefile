# The program is built here; the other targets are in .make/, one file a topic.

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-print-directory --no-builtin-rules

# Settings of your own, such as CC, go in local.mk.
-include local.mk

VERSION := 1.0.0
BUILD ?= build
CFLAGS ?= -O2 -g

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wformat=2 -Wvla -Wundef -Wwrite-strings -Wcast-qual
SDL_MODULES := sdl2 SDL2_image harfbuzz freetype2 fontconfig fribidi libunibreak SDL2_mixer
SDL_CFLAGS := $(patsubst -I%,-isystem %,$(shell pkg-config --cflags-only-I $(SDL_MODULES) 2>/dev/null))
# SDL.h would bring in the vector intrinsics, which are unused and take most of a compile.
SDL_CFLAGS += -DSDL_DISABLE_IMMINTRIN_H
SDL_LIBS := $(shell pkg-config --libs $(SDL_MODULES) 2>/dev/null)
CORE_LIBS := -lcsv -lexpat -lzip -lutf8proc -lm
LANGUAGE := -std=c11 -Isrc -DLONGWAY_VERSION='"$(VERSION)"' $(SDL_CFLAGS)
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) -MMD -MP

find = $(sort $(shell find $(1) -name '$(2)' 2>/dev/null))
# What only a port compiles is named for it; .make/ports has their rules.
PORTS_ONLY := %windows.c %_plain.c %_page.c src/ui/web/%
SOURCES := $(filter-out $(PORTS_ONLY),$(call find,src,*.c))
UI_SOURCES := $(filter src/ui/% src/cli/%,$(SOURCES))
CORE_SOURCES := $(filter-out src/main.c $(UI_SOURCES),$(SOURCES))

# Targets that install first then call make again, with a job for each core unless -j was given.
JOBS = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(CORES))
CORES ?= $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)

.PHONY: all resources run clean help

all: $(BUILD)/longway resources ## build the game; installs nothing

run: ## install what is missing, build, and play
	@.make/need game
	@$(MAKE) $(JOBS) all
	$(BUILD)/longway

clean: ## remove everything that was built
	rm -rf $(BUILD)

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.* ## \(.*\)/\1|\2/p' Makefile .make/*.mk | \
		awk -F'|' '{ printf "  make %-15s %s\n", $$1, $$2 }'

$(BUILD)/longway: $(BUILD)/obj/src/main.o $(BUILD)/obj/longway.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(SDL_LIBS) $(CORE_LIBS) -o $@

$(BUILD)/obj/longway.a: $(patsubst %.c,$(BUILD)/obj/%.o,$(UI_SOURCES) $(CORE_SOURCES))

# Quick append, since files of different folders may share a name.
%.a:
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/obj/%.o: %.c Makefile
	@mkdir -p $(@D)
	@echo "  cc $<"
	@$(COMPILE) $(CFLAGS) -c $< -o $@

# The program looks for these beside itself, so it runs from any folder.
resources: $(BUILD)/data $(BUILD)/assets $(BUILD)/fonts/regular.ttf

$(BUILD)/data $(BUILD)/assets:
	@mkdir -p $(@D)
	@ln -sfn "$(if $(filter build,$(BUILD)),..,$(CURDIR))/$(@F)" $@

# The font folders are listed so that Inter and Vollkorn replace a fallback once installed.
$(BUILD)/fonts/regular.ttf: .make/fonts $(wildcard /usr/share/fonts /usr/share/fonts/*type)
	@.make/fonts $(@D)

include $(wildcard .make/*.mk)
-include $(call find,$(BUILD),*.d)
