# The libraries, compiled for a port from Debian's source packages. Several of those lack their
# configure scripts, so each is a list of files and flags here. A port sets OUT, PORT_CC, PORT_CXX,
# PORT_AR, SDL_FOLDERS and ZIP_FILES first.

FROM := $(BUILD)/sources
LIBRARIES := libsdl2-image libsdl2-mixer libsdl2 harfbuzz freetype libvorbis libogg libzip zlib \
	expat utf8proc
# These may be passed on only in a form that lets them be replaced.
LGPL_LIBRARIES := libcsv fribidi

MADE_HEADERS := $(addprefix $(OUT)/include/,zipconf.h fribidi-config.h)
LIBRARY_HEADERS := -isystem .make/ports/include -isystem $(OUT)/include \
	$(addprefix -isystem $(FROM)/,libsdl2/include libsdl2-image libsdl2-mixer/include harfbuzz/src \
		freetype/include libvorbis/include libogg/include libzip/lib zlib expat/expat/lib utf8proc \
		libcsv fribidi/lib) \
	-DXML_STATIC -DZIP_STATIC -DUTF8PROC_STATIC -DSDL_DISABLE_IMMINTRIN_H

in = $(wildcard $(addprefix $(FROM)/$(1)/,$(2)))

libsdl2_FILES := $(call in,libsdl2/src,*.c $(addsuffix /*.c,atomic audio audio/dummy cpuinfo dynapi \
	events file haptic hidapi joystick libm locale misc power render render/software sensor stdlib \
	thread timer video video/dummy $(SDL_FOLDERS)) $(SDL_FILES))
libsdl2_FLAGS += -DSDL_HAVE_YUV=0
libsdl2-image_FILES := $(call in,libsdl2-image,IMG*.c)
libsdl2-image_FLAGS := -DLOAD_PNG -DLOAD_SVG -DUSE_STBIMAGE -DSDL_IMAGE_SAVE_JPG=0 -O2
libsdl2-mixer_FILES := $(call in,libsdl2-mixer/src,*.c codecs/load_*.c)
libsdl2-mixer_FLAGS := -I$(FROM)/libsdl2-mixer/src -I$(FROM)/libsdl2-mixer/src/codecs
harfbuzz_FILES := $(FROM)/harfbuzz/src/harfbuzz.cc
harfbuzz_FLAGS += -fno-exceptions -fno-rtti -fno-threadsafe-statics -DHB_MINI \
	$(addprefix -DHB_NO_,BITMAP BUFFER_MESSAGE BUFFER_SERIALIZE BUFFER_VERIFY CFF COLOR DRAW \
		GETENV HINTING LAYOUT_COLLECT_GLYPHS MATH META NAME SETLOCALE STYLE)
freetype_FILES := $(call in,freetype/src,$(addsuffix .c,autofit/autofit truetype/truetype cff/cff \
	psaux/psaux psnames/psnames pshinter/pshinter sfnt/sfnt smooth/smooth \
	$(addprefix base/ft,base bitmap debug init mm system)))
freetype_FLAGS := -DFT2_BUILD_LIBRARY '-DFT_CONFIG_MODULES_H=<ports_ftmodule.h>' \
	'-DFT_CONFIG_OPTIONS_H=<ports_ftoption.h>'
libvorbis_FILES := $(filter-out $(addprefix %/,barkmel.c psytune.c tone.c vorbisenc.c), \
	$(call in,libvorbis/lib,*.c))
libogg_FILES := $(call in,libogg/src,*.c)
libzip_FILES := $(OUT)/zip_err_str.c $(call in,libzip/lib,$(ZIP_FILES)) \
	$(filter-out $(call in,libzip/lib,*crypto* *aes* *bzip2* *xz* *random* *win32* *named* *mkstemp*), \
		$(call in,libzip/lib,*.c))
libzip_FLAGS += -DSIZEOF_OFF_T=8 -DSIZEOF_SIZE_T=__SIZEOF_SIZE_T__ $(addprefix -DHAVE_,FILENO FSEEKO \
	FTELLO SNPRINTF STDBOOL_H STRCASECMP STRDUP STRINGS_H STRTOLL STRTOULL UNISTD_H)
zlib_FILES := $(filter-out $(call in,zlib,gz*),$(call in,zlib,*.c))
expat_FILES := $(call in,expat/expat/lib,xmlparse.c xmlrole.c xmltok.c)
expat_FLAGS += -DBYTEORDER=1234 -DXML_NS -DXML_DTD -DXML_GE=1 -DXML_CONTEXT_BYTES=1024
utf8proc_FILES := $(FROM)/utf8proc/utf8proc.c
libcsv_FILES := $(FROM)/libcsv/libcsv.c
fribidi_FILES := $(call in,fribidi/lib,*.c)
fribidi_FLAGS += $(addprefix -DHAVE_,STDLIB_H STRING_H STRINGIZE) -DSTDC_HEADERS

objects_of = $(patsubst %,$(OUT)/libraries/%.o,$(subst $(BUILD)/,,$($(1)_FILES)))

define library_rules
$(OUT)/$(1).a: $(call objects_of,$(1))
	@echo "  ar $$@"
	@rm -f $$@
	@$(PORT_AR) qcs $$@ $$^
$(call objects_of,$(1)): OWN_FLAGS := $($(1)_FLAGS)
endef
$(foreach library,$(LIBRARIES) $(LGPL_LIBRARIES),$(eval $(call library_rules,$(library))))

LIBRARY_FLAGS = -Os -w -DNDEBUG -ffunction-sections -fdata-sections $(LIBRARY_HEADERS) $(OWN_FLAGS)

$(OUT)/libraries/%.c.o: $(BUILD)/%.c | $(MADE_HEADERS)
	@mkdir -p $(@D)
	@$(PORT_CC) $(LIBRARY_FLAGS) -c $< -o $@

$(OUT)/libraries/%.cc.o: $(BUILD)/%.cc | $(MADE_HEADERS)
	@mkdir -p $(@D)
	@$(PORT_CXX) $(LIBRARY_FLAGS) -c $< -o $@

# libzip and expat include these whatever they are told, and the flags above say it all.
$(OUT)/include/zipconf.h: $(FROM)/libzip/cmake-zipconf.h.in
	@mkdir -p $(@D)
	@touch $(@D)/config.h $(@D)/expat_config.h
	@sed -E -e '/cmakedefine/d; s/\$$\{ZIP_(U?INT[0-9]+)_T\}/\L\1_t/; s/\$$\{libzip[A-Z_]*\}/0/' \
		-e 's/.*TYPES_INCLUDE.*/#include <inttypes.h>/' \
		-e 's/.*NULLABLE_DEFINES.*/#define _Nullable\n#define _Nonnull/' $< >$@

$(OUT)/zip_err_str.c: $(FROM)/libzip/lib/zip.h
	@mkdir -p $(@D)
	@{ errors() { sed -nE 's|^#define ZIP_ER_[A-Z0-9_]+ +[0-9]+ +/\* (.) (.*[^ ]) *\*/|'"$$1"'|p' $<; }; \
		echo '#include "zipint.h"'; echo 'enum { N = ZIP_ET_NONE, S = ZIP_ET_SYS, Z = ZIP_ET_ZLIB };'; \
		echo 'const char *const _zip_err_str[] = {'; errors '"\2",'; echo '};'; \
		echo 'const int _zip_err_type[] = {'; errors '\1,'; echo '};'; \
		echo 'const int _zip_nerr_str = sizeof _zip_err_type / sizeof(int);'; } >$@

$(OUT)/include/fribidi-config.h: $(FROM)/fribidi/lib/fribidi-config.h.in
	@mkdir -p $(@D)
	@sed -E 's/@SIZEOF_INT@/4/; s/@FRIBIDI_MSVC_BUILD_PLACEHOLDER@//; s/@[A-Z_]+@/0/' $< >$@
