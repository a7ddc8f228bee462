# No sound is stored: the program in assets/sounds makes them all.

GENERATOR_SOURCES := $(wildcard assets/sounds/*.c) $(addprefix src/base/,mem.c random.c text.c)
LANDSCAPES := meadow desert snow ash
SOUND_LOOPS := $(addprefix music_,menu boss $(LANDSCAPES)) $(addprefix ambience_,$(LANDSCAPES))

# The game decodes the loops itself, to mix their layers.
SDL_LIBS += $(shell pkg-config --libs vorbisfile 2>/dev/null)

resources: $(BUILD)/sounds.stamp $(SOUND_LOOPS:%=$(BUILD)/sounds/%.ogg)

$(BUILD)/generate-sounds: $(GENERATOR_SOURCES:%.c=$(BUILD)/obj/%.o)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(shell pkg-config --libs vorbisenc vorbis ogg) -lm -o $@

$(BUILD)/sounds.stamp: $(BUILD)/generate-sounds
	@echo "  generate $(BUILD)/sounds/*.wav"
	@mkdir -p $(BUILD)/sounds
	@rm -f $(BUILD)/sounds/*.wav
	@$< $(BUILD)/sounds effects
	@touch $@

$(BUILD)/sounds/%.ogg: $(BUILD)/generate-sounds
	@echo "  generate $@"
	@mkdir -p $(@D)
	@$< $(@D) $*
