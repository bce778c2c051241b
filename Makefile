# make             builds build/diffsem
# make test        builds and runs the tests
# make test SKIP='impl jvm'    builds those two as well, but does not run them
# make install     or uninstall, with PREFIX and DESTDIR; make dist and make deb pack a release
# make BUILD=build/sanitized SANITIZE=1 WERROR=1 CC=clang test
BUILD ?= build
PREFIX ?= /usr/local
# Some shells leave the ~ of PREFIX=~/.local as it is.
EXPANDED_PREFIX = $(if $(filter ~/%,$(PREFIX)),$(subst ~/,$(HOME)/,$(PREFIX)),$(PREFIX))
VERSION = $(shell sed -n 's/.*define DIFFSEM_VERSION "\(.*\)"/\1/p' cli/commands.h)
PACKAGES = sqlite3 jansson libutf8proc yaml-0.1
TEST_PACKAGES = cmocka

DEBUG_INFO ?= -g
ifdef SANITIZE
CFLAGS ?= -O1 $(DEBUG_INFO)
MODE_FLAGS = -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
else
# Vectorized stores of small structs stall the reads that follow, here by more than they save.
CFLAGS ?= -O2 $(DEBUG_INFO) -flto=auto -fno-tree-slp-vectorize
endif
WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wswitch-enum -Wstrict-prototypes \
           -Wmissing-prototypes $(if $(WERROR),-Werror)
LANGUAGE = -std=c11 -D_GNU_SOURCE -I.
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(MODE_FLAGS)
LIBS = $(shell pkg-config --libs $(PACKAGES)) -pthread
TEST_LIBS = $(shell pkg-config --libs $(TEST_PACKAGES))

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
CORE_FOLDERS = semantics/* semantics/*/java gen gen/java gen/contracts oracle oracle/contracts oracle/laws oracle/checks oracle/outside corpus reports
PRODUCT_FOLDERS = $(CORE_FOLDERS) cli
CORE_SOURCES = $(wildcard $(addsuffix /*.c,$(CORE_FOLDERS)))
CLI_SOURCES = $(wildcard cli/*.c)
CORE = $(call objects,$(CORE_SOURCES))
CLI = $(call objects,$(CLI_SOURCES))
# Tests link objects without link-time optimization, which would be paid again for each of them.
TEST_OBJ = $(BUILD)/$(if $(SANITIZE),obj,test-obj)
test_objects = $(patsubst %.c,$(TEST_OBJ)/%.o,$(1))
TEST_CORE = $(call test_objects,$(CORE_SOURCES))
TEST_SUPPORT = $(call test_objects,$(wildcard tests/support/*.c))
TEST_SOURCES = $(wildcard tests/*_test.c)
TESTS = $(patsubst tests/%.c,$(BUILD)/tests/%,$(TEST_SOURCES)) tests/page_test.py
TESTS_TO_RUN = $(filter-out $(SKIP:%=$(BUILD)/tests/%_test) $(SKIP:%=tests/%_test.py),$(TESTS))

.PHONY: all smoke test install uninstall dist deb clean language-flags have-packages
.SECONDARY:
.DELETE_ON_ERROR:
all: $(BUILD)/diffsem $(BUILD)/include/diffsem_plugin.h $(BUILD)/diffsem.1 $(BUILD)/diffsem.bash

$(BUILD)/diffsem: $(CLI) $(CORE) $(BUILD)/identity.c
	$(COMPILE) $(LDFLAGS) '-Wl,--export-dynamic-symbol=ds_*' -o $@ $^ $(LIBS)

$(BUILD)/phases: $(call objects,scripts/bench/phases.c) $(CORE) $(BUILD)/identity.c
	$(COMPILE) $(LDFLAGS) -o $@ $^ $(LIBS)

$(BUILD)/include/diffsem_plugin.h: semantics/variants/diffsem_plugin.h
	install -D -m 644 $< $@

$(BUILD)/help.txt: $(BUILD)/diffsem scripts/release/all-help
	scripts/release/all-help $< >$@

$(BUILD)/diffsem.1: $(BUILD)/help.txt docs/diffsem.1.in scripts/release/man-page.awk
	awk -v version=$(VERSION) -f scripts/release/man-page.awk $< docs/diffsem.1.in >$@

$(BUILD)/diffsem.bash: $(BUILD)/help.txt scripts/release/completion.bash scripts/release/completion.awk
	awk -f scripts/release/completion.awk $< scripts/release/completion.bash >$@

# A tarball has no git history, so `make dist` leaves its commit in .commit.
$(BUILD)/identity.c: $(sort $(wildcard $(addsuffix /*.[ch],$(PRODUCT_FOLDERS)) \
                                        */*/*.java */*/*/*.java */*/*/*.jlib \
                                        corpus/*.sql reports/page/*))
	@mkdir -p $(@D)
	@scripts/build-identity '$(CC)' $^ >$@
	@[ ! -f .commit ] || sed -i "s/commit [^,]*/commit $$(cat .commit)/" $@

# Objects that embed a file. The assembler reads it, which link-time optimization cannot follow.
embedding = $(foreach name,$(1),$(BUILD)/obj/$(name).o $(BUILD)/test-obj/$(name).o)
$(call embedding,corpus/log): corpus/schema.sql
$(call embedding,oracle/outside/jvm): $(wildcard oracle/jvm/*.java)
$(call embedding,semantics/translate/java/instrument): semantics/translate/java/Bounds.java
$(call embedding,semantics/translate/export_java): semantics/translate/Cjml.java
$(call embedding,reports/report_html): $(wildcard reports/page/*)
$(call embedding,semantics/typing/java/library_source): semantics/typing/java/lang.jlib
$(call embedding,corpus/log oracle/outside/jvm semantics/translate/export_java reports/report_html \
                 semantics/typing/java/library_source semantics/translate/java/instrument): \
    MODE_FLAGS += -fno-lto

$(BUILD)/obj/%.o: %.c | have-packages
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

$(BUILD)/test-obj/%.o: %.c | have-packages
	@mkdir -p $(@D)
	$(COMPILE) -O1 -fno-lto -MMD -MP -c -o $@ $<

$(BUILD)/core.a: $(TEST_CORE)
	rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/tests/%: $(TEST_OBJ)/tests/%.o $(TEST_SUPPORT) $(BUILD)/core.a
	@mkdir -p $(@D)
	$(COMPILE) -fno-lto $(LDFLAGS) -o $@ $^ $(LIBS) $(TEST_LIBS)

have-packages:
	@pkg-config --exists $(PACKAGES) || \
	    { echo "Missing libraries among: $(PACKAGES). scripts/setup installs them." >&2; exit 1; }

smoke: all
	@rm -f $(BUILD)/smoke.db*
	$(BUILD)/diffsem fuzz corpus/campaigns/smoke.yaml --db $(BUILD)/smoke.db

# cmocka takes over SIGSEGV unless ASan insists on keeping it.
test: all $(TESTS)
	DIFFSEM_BUILD=$(abspath $(BUILD)) CMOCKA_MESSAGE_OUTPUT=TAP ASAN_OPTIONS=handle_segv=2 \
	    prove --failures --comments --jobs $(shell nproc) --exec '' $(TESTS_TO_RUN)

install: all
	@scripts/release/install '$(BUILD)' $(VERSION) "$(DESTDIR)$(EXPANDED_PREFIX)"

uninstall:
	@scripts/release/uninstall "$(DESTDIR)$(EXPANDED_PREFIX)"

dist:
	@scripts/release/dist '$(BUILD)' $(VERSION)

deb: all
	@scripts/release/deb '$(BUILD)' $(VERSION)

language-flags:
	@echo $(LANGUAGE)

clean:
	rm -rf $(BUILD)

-include $(patsubst %.o,%.d,$(CORE) $(CLI) $(TEST_CORE) $(TEST_SUPPORT) $(call test_objects,$(TEST_SOURCES)))
