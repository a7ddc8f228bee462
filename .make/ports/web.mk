# The game for a browser, compiled by Emscripten, and its site. .make/ports.mk runs this.

OUT := $(BUILD)/ports/web
SITE := $(BUILD)/web
# emcc takes longer to start than most files take to compile, so its compiler is called directly.
CLANG := $(shell em-config LLVM_ROOT)/clang-$(shell em-config CLANG_ADD_VERSION)
PORT_CC := $(CCACHE) $(CLANG) $(shell emcc --cflags)
PORT_CXX := $(CCACHE) em++
PORT_AR := emar
LEFT_OUT := %windows.c src/platform/desktop.c %_page.c
export LZMA := xz --format=lzma --lzma1=preset=6,dict=16M,pb=0
GAME_FLAGS := -Os -Wno-missing-field-initializers

SDL_FOLDERS := audio/disk loadso/dlopen render/opengles2 sensor/dummy thread/generic timer/unix \
	$(addsuffix /emscripten,audio filesystem joystick locale misc power video)
ZIP_FILES := zip_random_unix.c zip_mkstempm.c zip_source_file_stdio_named.c
expat_FLAGS := -DXML_DEV_URANDOM

include .make/ports/game.mk

PAGE := src/platform/page
COMMANDS := $(OUT)/src/main.o $(OUT)/src/cli/%
GUEST := $(OUT)/src/ui/web/guest.o
ARCHIVES := $(LIBRARIES:%=$(OUT)/%.a)
LGPL_ARCHIVES := $(LGPL_LIBRARIES:%=$(OUT)/%.a)

comma := ,
commas = $(subst $() ,$(comma),$(strip $(1)))
EXPORTS := main $(addprefix guest_,tick hide may_leave open_file take_font tell_storage take_clipboard)
# Above -O1 the link takes minutes. SDL's sound needs the two functions, and does not say so.
LINK := -O1 -sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=64MB \
	'-sDEFAULT_LIBRARY_FUNCS_TO_INCLUDE=$$autoResumeAudioContext,$$dynCall'
PAGE_LINK := $(LINK) -sENVIRONMENT=web -sMODULARIZE -sEXPORT_NAME=createGame -sINVOKE_RUN=0 \
	-sEXPORTED_FUNCTIONS=$(call commas,$(EXPORTS:%=_%)) -sEXPORTED_RUNTIME_METHODS=FS,ENV,callMain,ccall \
	-Wl,--wrap=SDL_SetClipboardText,--wrap=SDL_SetWindowFullscreen,--strip-all,--compress-relocations

.DEFAULT_GOAL := site
.PHONY: site commands

site: $(OUT)/game.js $(OUT)/unpack.wasm $(OUT)/parts/game.tar.lzma $(OUT)/parts/effects.tar.lzma $(OUT)/parts/relink.tar.lzma \
		$(OUT)/parts/east-asian.tar.lzma $(OUT)/parts/other.tar.lzma $(OUT)/parts/game.wasm.lzma \
		$(patsubst $(BUILD)/sounds/%,$(OUT)/parts/%,$(wildcard $(BUILD)/sounds/*.ogg))
	@.make/ports/pack-web $(SITE) "$(LIBRARIES) $(LGPL_LIBRARIES) xz-utils" $^

PAGE_OBJECTS := $(filter-out $(COMMANDS),$(GAME_OBJECTS)) $(ARCHIVES)

$(OUT)/game.js: $(PAGE_OBJECTS) $(LGPL_ARCHIVES) $(PAGE)/bridge.js
	@echo "  ld $@"
	@emcc $(filter-out %.js,$^) --js-library $(PAGE)/bridge.js $(PAGE_LINK) -o $@

$(OUT)/parts/game.wasm.lzma: $(OUT)/game.js
	@mkdir -p $(@D)
	@$(LZMA) <$(OUT)/game.wasm >$@

XZ := $(FROM)/xz-utils/src
$(OUT)/unpack.wasm: src/platform/unpack_page.c
	@echo "  ld $@"
	@mkdir -p $(@D)
	@emcc -O2 -w --no-entry -sEXPORTED_FUNCTIONS=_unpack,_malloc -sALLOW_MEMORY_GROWTH -DNDEBUG \
		$(addprefix -DHAVE_,STDBOOL_H STDINT_H INTTYPES_H) -I$(XZ)/common \
		$(addprefix -I$(XZ)/liblzma/,api common lz lzma rangecoder) $< \
		$(addprefix $(XZ)/liblzma/,common/common.c common/alone_decoder.c lz/lz_decoder.c lzma/lzma_decoder.c) \
		-o $@

# All but the LGPL libraries, which the site carries so that they can be replaced.
$(OUT)/game.o: $(PAGE_OBJECTS)
	@emcc -r $^ -o $@

$(OUT)/parts/relink.tar.lzma: export RELINK = emcc -w game.o libcsv/libcsv.c fribidi/*.c -Ifribidi \
	$(fribidi_FLAGS) --js-library bridge.js $(PAGE_LINK) -o game.js && $(LZMA) -f game.wasm
$(OUT)/parts/relink.tar.lzma: $(OUT)/game.o $(PAGE)/bridge.js
$(OUT)/parts/game.tar.lzma: $(shell find data assets/sprites) $(BUILD)/fonts/regular.ttf
$(OUT)/parts/effects.tar.lzma: $(BUILD)/sounds.stamp
$(OUT)/parts/east-asian.tar.lzma: $(wildcard data/languages/zh*.po)

$(OUT)/parts/%.tar.lzma: .make/ports/web-part
	@echo "  pack $@"
	@.make/ports/web-part $* $@

# The lowest quality of Vorbis, so that the whole site is a modest download.
$(OUT)/parts/%.ogg: $(BUILD)/sounds/%.ogg
	@echo "  sox $@"
	@mkdir -p $(@D)
	@sox -V1 $< -C -1 $@

# The command line under node, by which the rules are compared with the native ones.
commands: $(OUT)/longway.js

$(OUT)/longway.js: $(filter-out $(GUEST),$(GAME_OBJECTS)) $(ARCHIVES) $(LGPL_ARCHIVES)
	@echo "  ld $@"
	@emcc $^ --js-library $(PAGE)/bridge.js $(LINK) -sNODERAWFS -sEXIT_RUNTIME \
		--pre-js .make/ports/node-environment.js -o $@
