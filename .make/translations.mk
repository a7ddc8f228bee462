# The list of every text that a player can see. docs/translating.md says how texts get into it.

# Each function that takes a text, with the places of its singular and its plural.
PLAIN_KEYWORDS := TRANSLATABLE:1 translate:2 ui_text:2
FORMAT_KEYWORDS := translate_add:3 translate_add_plural:4,5 message_wrap:1 \
	ui_format:2 ui_plural:3,4 phrase_format:2 \
	stats_add_trait:3 stats_add_detail:3 stats_add_plural_trait:4,5 stats_add_plural_detail:4,5 \
	report_error:3 report_warning:3 report_coded_error:4 report_plural_error:5,6 reader_fail:2

comma := ,
# The flag c-format makes msgfmt check the placeholders of a translation.
format_flags = $(foreach place,$(subst $(comma), ,$(word 2,$(1))),--flag=$(word 1,$(1)):$(place):c-format)
XGETTEXT_FLAGS := --from-code=UTF-8 --add-comments=TRANSLATORS: --no-wrap \
	--package-name=Longway --package-version=$(VERSION) --foreign-user \
	--keyword $(addprefix --keyword=,$(PLAIN_KEYWORDS) $(FORMAT_KEYWORDS)) \
	$(foreach keyword,$(FORMAT_KEYWORDS),$(call format_flags,$(subst :, ,$(keyword))))

# The command line stays in English.
TEXT_SOURCES := $(filter-out src/cli/%,$(call find,src,*.[ch]))
TEXT_DATA := $(call find,data,*.csv) $(call find,data,*.map) $(call find,data,campaign.txt) src/level/endless_map.c

.PHONY: pot translations

pot: ## install what is missing and list the texts to translate in build/longway.pot
	@.make/need gettext
	@$(MAKE) $(BUILD)/longway.pot

# A text that has changed keeps its old translation, marked fuzzy, which the game does not use.
translations: pot ## bring data/languages/*.po up to date, and count what is left to translate
	@for po in data/languages/*.po; do \
		msgmerge --quiet --previous $$po $(BUILD)/longway.pot | \
			msgattrib --no-obsolete --no-location --no-wrap | \
			sed '/^"POT-Creation-Date:/d' >$(BUILD)/merged.po && \
		msgfmt --verbose --statistics --output=/dev/null - <$(BUILD)/merged.po 2>&1 | \
			sed "s|^[^:]*:|$$po:|" && \
		test -s $(BUILD)/merged.po && cp $(BUILD)/merged.po $$po || exit 1; \
	done

$(BUILD)/texts/data.pot: .make/data-texts $(TEXT_DATA)
	@mkdir -p $(@D)
	@.make/data-texts $(TEXT_DATA) >$@

# xgettext takes the commas of a compound literal for those between arguments, and so misses the
# text that follows. It reads copies without them.
$(BUILD)/texts/%: % .make/translations.mk
	@mkdir -p $(@D)
	@sed 's/(Place){[^}]*}/place/g' $< >$@

$(BUILD)/longway.pot: $(addprefix $(BUILD)/texts/,$(TEXT_SOURCES) data.pot)
	@echo "  xgettext $@"
	@xgettext $(XGETTEXT_FLAGS) --directory=$(BUILD)/texts --output=$@ $(TEXT_SOURCES) data.pot

$(addprefix $(BUILD)/tests/ui/,translation_test puzzle_screen_test play/boon_menu_test): \
	| $(BUILD)/longway.pot

test-programs: $(BUILD)/longway.pot
