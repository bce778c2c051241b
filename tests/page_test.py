#!/usr/bin/python3
"""The HTML report in headless Chromium. Prints TAP."""
import json
import os
import shutil
import subprocess
import tempfile
import traceback
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common import utils
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("DIFFSEM_BUILD", ROOT / "build"))


class LoopbackService(Service):
    """A minimal system has no /etc/hosts, and so no name `localhost`."""

    @property
    def service_url(self):
        return f"http://127.0.0.1:{self.port}"

    def is_connectable(self):
        return utils.is_connectable(self.port, "127.0.0.1")


def start_browser():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    options.add_argument("--remote-debugging-pipe")  # a port would need `localhost` too
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update"):
        options.add_argument(f"--{flag}")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    return webdriver.Chrome(service=LoopbackService(shutil.which("chromedriver")), options=options)


class Page:
    def __init__(self, browser, folder):
        self.browser, self.folder = browser, folder
        self.resize(1200)
        self.emulate("screen", "light")

    def load(self, commands):
        subprocess.run(
            ["bash", "-c", f"{commands}\ndiffsem report --out report.html"], cwd=self.folder,
            env={**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}", "ROOT": str(ROOT)},
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        self.browser.get((self.folder / "report.html").as_uri())

    def resize(self, width):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False})

    def emulate(self, media, scheme):
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {
            "media": media, "features": [{"name": "prefers-color-scheme", "value": scheme}]})

    def one(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return self.browser.execute_script(
            "return [...document.querySelectorAll(arguments[0])].map(n => n.textContent)", selector)

    def press(self, *keys):
        webdriver.ActionChains(self.browser).send_keys(*keys).perform()

    def ask(self, expression):
        return self.browser.execute_script(f"return {expression}")

    def open_all(self):
        self.ask("window.dispatchEvent(new Event('beforeprint'))")


AS_PRINTED = "diffsem fuzz --count 2000 --variant as-printed"


def test_a_clean_log_shows_its_evidence_and_gaps(page):
    page.load("diffsem fuzz --count 300 --feature finally=0; diffsem fuzz --exhaustive 3\n"
              "diffsem hunt --variant catch-binds-res --variant callee-finally-forgets --count 9")
    assert page.one("#headline").text.startswith("No failure in")
    assert "rules never fired" in page.one("#latest-runs").text
    assert "D-Finally" in page.texts(".rules .bad")
    assert page.texts(".properties tbody tr:first-child td")[1:5] == ["300", "0", "0", "0"]
    assert "no counterexample up to size 3" in page.one("#log-evidence").text
    assert "Escaped: callee-finally-forgets." in page.one("#log-evidence").text
    assert "--seed 1 --count 300 --feature finally=0" in page.one("#repeats").text
    page.one("#run").send_keys(Keys.ARROW_UP)
    assert "exhaustive" in page.one("#run-evidence").text
    assert page.ask("performance.getEntriesByType('resource').length") == 0


def test_the_first_screen_says_what_changed(page):
    cases = "diffsem regress $ROOT/corpus/cases/exceptions.yaml"
    page.load(f"{cases} --variant first-exception-wins; {cases} --variant catch-binds-res\n"
              + AS_PRINTED)
    assert page.texts("#changes h3") == ["Regressed", "New", "Fixed"]
    assert page.ask("document.querySelector('#changes').getBoundingClientRect().bottom") < 800
    page.one("#changes > :last-child a").send_keys(Keys.ENTER)
    assert "It now passes" in page.ask("document.activeElement.parentNode.textContent")


def test_the_stepper_goes_by_mouse_and_keyboard(page):
    page.load("diffsem fuzz --variant first-exception-wins --max-findings 1")
    assert page.texts(".steps [aria-current] td")[1] == "S-Replace"
    assert "At faultD-Finally: " in page.texts(".step-state")[0]
    page.one(".stepper button").click()
    assert page.one(".stepper output").text.startswith("Step 1 of")
    assert "At fault" not in page.texts(".step-state")[0]
    page.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT)
    assert page.texts(".steps [aria-current] td")[:2] == ["2", "S-ThrowOperand"]
    assert "throw" in page.texts(".program .current .keyword")
    page.press(Keys.END, Keys.ARROW_DOWN)
    assert page.texts(".steps [aria-current] td")[0].startswith("✗")
    assert sorted(set(page.texts(".outcomes .differs"))) == ["NullDeref", "Thrwbl"]
    assert sorted(page.texts(".heap .differs")) == ["#0 NullDeref", "#0 Thrwbl"]
    assert len(page.texts(".heap .edge")) == 2


def test_java_and_contract_findings_are_shown(page):
    page.load("diffsem fuzz --level contracts --count 200\n"
              "diffsem fuzz --level java --variant return-skips-finally --max-findings 1")
    assert "void" in page.texts(".program .keyword")
    assert "--level java" in page.one(".entry .command").text
    assert page.texts(".outcomes .differs")
    assert not [rule for rule in page.texts(".rules .bad") if rule.startswith(("T-", "B-"))]
    page.one("#run").send_keys(Keys.ARROW_DOWN)
    assert "without behavioural subtyping" in page.one("#run-evidence").text


def test_filters_work_among_a_thousand(page):
    cases = [{"name": f"case-{n}.", "program": f"main(n: int) {{ n := {n} }}",
              "expect": {"store": {"n": max(n, 1000)}}} for n in range(1010)]
    (page.folder / "many.yaml").write_text(json.dumps(cases))
    page.load("diffsem regress many.yaml")
    assert page.one("#shown").text == "1,000 of 1,010 match"
    assert len(page.texts(".entry:not([hidden])")) == 50
    page.one("#more").click()
    assert len(page.texts(".entry:not([hidden])")) == 1000
    page.one("#search").send_keys("CASE-77.", Keys.TAB, Keys.TAB, Keys.ENTER)
    assert page.texts(".entry:not([hidden]) > summary :nth-child(2)") == ["case-77."]
    page.browser.implicitly_wait(30)
    assert page.one(".entry:not([hidden]) .outcomes .differs").text == "77"
    page.one("#counts .passing").click()
    assert page.one("#shown").text == "10 of 1,010 match"


def test_hostile_text_is_inert(page):
    (page.folder / "rude").write_text(
        """read -r _; echo '</script><img src=x onerror=alert(1)>' >&2; echo '<h1>no JSON'""")
    page.load("diffsem regress $ROOT/tests/fixtures/hostile.yaml\n"
              "diffsem fuzz --count 1 --impl 'sh rude # <script>alert(2)</script>'")
    page.open_all()
    assert page.browser.title.startswith("Soundness report")
    assert page.texts("img, i, pre b, svg[onload]") == [] and len(page.texts("h1")) == 1
    assert len(page.texts("script")) == 2
    text = page.one("#report").text
    for hostile in ("</script><script>document.title", "<b>bold</b>", "<svg onload=x>",
                    "{{script}}", "<img src=x onerror=alert(1)>", "<script>alert(2)", "__proto__"):
        assert hostile in text, hostile


def test_it_fits_a_phone_turns_dark_and_prints_every_finding(page):
    page.resize(360)
    page.load(AS_PRINTED)
    paper = "getComputedStyle(document.body).backgroundColor"
    light = page.ask(paper)
    page.emulate("screen", "dark")
    assert page.ask(paper) != light
    page.open_all()
    assert page.ask("document.documentElement.scrollWidth") <= 360
    page.emulate("print", "dark")
    assert page.ask(paper) == light
    assert len(page.texts(".entry[open] .command")) == len(page.texts(".entry")) >= 4


def main():
    tests = [(name, test) for name, test in globals().items() if name.startswith("test_")]
    print(f"1..{len(tests)}")
    failed = 0
    with start_browser() as browser:
        for number, (name, test) in enumerate(tests, 1):
            try:
                with tempfile.TemporaryDirectory() as folder:
                    test(Page(browser, Path(folder)))
                assert browser.get_log("browser") == []
                print(f"ok {number} - {name}")
            except Exception:
                failed += 1
                print(f"not ok {number} - {name}")
                print("".join(f"# {line}\n" for line in traceback.format_exc().splitlines()))
    return failed > 0


raise SystemExit(main())
