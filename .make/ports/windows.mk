# The game for Windows, cross-compiled by MinGW. .make/ports.mk runs this.

OUT := $(BUILD)/ports/windows
NAME := longway-$(VERSION)-windows
TOOLS := x86_64-w64-mingw32-
PORT_CC := $(CCACHE) $(TOOLS)gcc
PORT_CXX := $(CCACHE) $(TOOLS)g++
PORT_AR := $(TOOLS)ar
LEFT_OUT := src/platform/posix.c src/ui/web/% %_page.c
# MinGW checks formats against Microsoft's printf, though it links one of its own.
GAME_FLAGS := -O1 -Wno-format -D__USE_MINGW_ANSI_STDIO -DSDL_MAIN_HANDLED

SDL_FOLDERS := audio/directsound audio/disk audio/wasapi audio/winmm joystick/hidapi joystick/virtual \
	render/direct3d render/direct3d11 render/direct3d12 render/opengl render/opengles2 sensor/dummy \
	$(addsuffix /windows,core filesystem haptic joystick loadso locale misc power sensor thread timer video)
SDL_FILES := thread/generic/SDL_syscond.c
ZIP_FILES := zip_random_win32.c *file_win32*.c
libsdl2_FLAGS := -idirafter $(BUILD)/sources/libsdl2/src/video/khronos -include .make/ports/include/sdl_windows.h
fribidi_FLAGS := -DFRIBIDI_BUILD
# To map a file it would widen the path as if it were ASCII.
harfbuzz_FLAGS := -DHB_NO_MMAP

include .make/ports/game.mk

PROGRAMS := $(OUT)/longway.exe $(OUT)/longway-cli.exe
DLLS := $(LGPL_LIBRARIES:%=$(OUT)/%.dll)
SYSTEM_LIBRARIES := $(addprefix -l,user32 gdi32 winmm imm32 ole32 oleaut32 version uuid setupapi \
	shell32 dinput8 advapi32)

.DEFAULT_GOAL := $(BUILD)/dist/$(NAME).zip
.PHONY: $(BUILD)/dist/$(NAME).zip
$(BUILD)/dist/$(NAME).zip: $(PROGRAMS) $(DLLS)
	@.make/ports/pack-windows $@ "$(LIBRARIES)" "$(LGPL_LIBRARIES)" $^

$(OUT)/src/main.o: GAME_FLAGS += -Dmain=longway_main
$(OUT)/longway.exe: SUBSYSTEM := -mwindows

$(PROGRAMS): $(GAME_OBJECTS) $(OUT)/resources.o $(LIBRARIES:%=$(OUT)/%.a) $(DLLS)
	@echo "  ld $@"
	@$(TOOLS)gcc -s $(SUBSYSTEM) -Wl,--stack,0x800000,--exclude-all-symbols -static-libgcc $^ \
		$(SYSTEM_LIBRARIES) -o $@

$(OUT)/%.dll: $(OUT)/%.a
	@$(TOOLS)gcc -s -shared -static-libgcc -Wl,--whole-archive $< -Wl,--no-whole-archive -o $@

$(OUT)/resources.o: assets/windows/longway.rc assets/windows/longway.manifest $(OUT)/longway.ico
	@$(TOOLS)windres -I $(OUT) -I assets/windows -DVERSION=$(VERSION) $< $@

$(OUT)/longway.ico: assets/sprites/icons/longway.svg
	@mkdir -p $(@D)
	@for side in 16 32 48 256; do rsvg-convert -w $$side -h $$side $< -o $(@D)/icon-$$side.png; done
	@icotool -c $(patsubst %,$(@D)/icon-%.png,16 32 48) --raw=$(@D)/icon-256.png -o $@
