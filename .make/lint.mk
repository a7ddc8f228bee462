# A stamp for each file keeps lint incremental and parallel.

FILES ?= $(call find,src tests assets,*.[ch])
LINT_STAMPS = $(patsubst %,$(BUILD)/lint/%.ok,$(filter-out src/platform/%windows.c %_page.c,$(filter %.c,$(FILES))))

.PHONY: lint lint-files format

lint: ## check layout, includes, clang-tidy and strict warnings; FILES="..." picks some
	@.make/need game test lint
	@clang-format --dry-run --Werror $(FILES)
	@.make/includes src
	@$(MAKE) $(JOBS) --keep-going lint-files
	@echo "lint: clean"

lint-files: $(LINT_STAMPS)
	@:

format: ## lay the code out with clang-format
	@clang-format -i $(FILES)

$(BUILD)/lint/%.ok: % .clang-tidy Makefile
	@mkdir -p $(@D)
	@$(COMPILE) -Itests -Werror -fsyntax-only -MF $(@:.ok=.d) -MT $@ $<
	@clang-tidy --quiet $< -- $(LANGUAGE) -Itests -fno-caret-diagnostics
	@touch $@
