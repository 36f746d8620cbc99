import pytest
from browsers import WITHOUT_WEBGL
from driver import FORGET_WORK, PATIENCE, App, Host, launch, new_profile
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="session")
def browser(playwright):
    return launch(playwright, WITHOUT_WEBGL)


@pytest.fixture(scope="session")
def host(built):
    host = Host(built)
    yield host
    host.stop()


@pytest.fixture
def own_host(built):
    """A host that a test may break, update or stop."""
    host = Host(built)
    yield host
    host.stop()


@pytest.fixture(scope="session")
def returning_profile(browser, host):
    """Shared, since a return visit starts several times faster than a first one."""
    context = new_profile(browser, permissions=["clipboard-read", "clipboard-write"])
    app = App(context, host.url).visit()
    app.page.evaluate("tekuk.offlineReady")
    app.module("runtime", "m => m.everyday().keepWarm()")
    app.page.close()
    return context


def finish(apps):
    faults = [fault for app in apps for fault in app.faults]
    outside = [url for app in apps for url in app.requests if not url.startswith((app.url, "blob:", "data:"))]
    assert (faults, outside) == ([], [])


@pytest.fixture
def tab(returning_profile, host):
    """Opens tabs of a returning reader who has no saved work."""
    apps = []

    def new_tab():
        apps.append(App(returning_profile, host.url))
        return apps[-1]

    yield new_tab
    cleaner = returning_profile.new_page()
    for app in apps:
        app.page.close()
    cleaner.goto(host.url + "licences.txt")
    cleaner.evaluate(FORGET_WORK)
    cleaner.close()
    finish(apps)


@pytest.fixture
def app(tab):
    return tab()


@pytest.fixture
def newcomer(browser):
    """Opens a tab in a fresh profile."""
    apps = []

    def new_tab(url, **options):
        apps.append(App(new_profile(browser, **options), url))
        return apps[-1]

    yield new_tab
    for app in apps:
        app.page.context.close()
    finish(apps)
