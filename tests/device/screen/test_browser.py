"""Both pages in Chromium, at 800×480 unless a test says otherwise."""

import io
import re
import time

import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from tsuyaku.device.notices import Held
from tsuyaku.device.tasks.store import StoredResult
from tsuyaku.dialogue.events import Decided, Say
from tsuyaku.dialogue.tasks.events import TaskEnded

NONSENSE = "Quarterly <img src=x> hedgehog zymurgy audits flummox the vestibule"
MISFITS = """() => [...document.querySelectorAll("button, .stage")].filter((each) => {
  const box = each.getBoundingClientRect();
  if (!box.width) return false;
  const outside = box.right > innerWidth + 1 || box.bottom > innerHeight + 1;
  return (outside && each.closest("footer, header")) || box.height < 44
    || each.scrollWidth > each.clientWidth + 1;
}).map((each) => each.textContent)"""


def halves(page):
    en, ja = page.locator(".half[lang=en]"), page.locator(".half[lang=ja]")
    expect(en.get_by_role("button", name="Type")).to_be_enabled()
    return en, ja


def press(within, *names):
    for name in names:
        within.get_by_role("button", name=name, exact=isinstance(name, str)).click()


def type_in(en, text):
    press(en, "Type")
    en.get_by_role("textbox").fill(text)
    press(en, "Send")


def signed_in(browse):
    page = browse("/operator")
    page.get_by_label("パスワード").fill("open sesame")
    press(page, "ログイン")
    expect(page.get_by_text("稼働時間")).to_be_visible()
    return page


def test_with_no_card_speech_goes_in_and_out_through_the_browser(desk, browse):
    desk.call(desk.device.report, "microphone", "PortAudio is missing")
    page, sent = browse("/static/shared/seal.svg"), []
    page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
    page.goto(str(desk.url))
    _, ja = halves(page)
    expect(ja.locator(".line.phrasebook .words", has_text="トイレはどこですか").first).to_be_attached()
    desk.until(lambda: page.title() and any('"played"' in frame for frame in sent if isinstance(frame, str)))
    page.close()
    desk.call(desk.device.report, "microphone", None)


def test_the_talk_button_is_held_by_pointer_or_key_or_pressed_twice(desk, browse):
    page = browse()
    en, ja = halves(page)

    def holds():
        return [each for each in desk.notices if isinstance(each, Held)]

    en.get_by_role("button", name="Hold to talk").hover()
    page.mouse.down()
    expect(en.get_by_role("button", name="Let go when done")).to_be_visible()
    page.mouse.up()
    desk.until(lambda: len(holds()) == 2)
    ja.get_by_role("button", name="押して話す").press("Space")
    desk.until(lambda: len(holds()) == 4)
    en.locator(".talk").dispatch_event("click")  # As a screen reader does.
    en.get_by_role("button", name="Tap when done").dispatch_event("click")
    desk.until(lambda: len(holds()) == 6)
    assert [each.language for each in holds()[::2]] == ["en", "ja", "en"]


def test_the_three_kinds_of_translation_look_different_on_both_sides(desk, browse):
    en, ja = halves(browse())
    type_in(en, "I have a reservation.")
    desk.until(lambda: Say("予約しています。", "ja") in desk.notices)
    desk.call(
        desk.device.publish, Decided("accept", "en", "I like red cars.", "赤い車が好きです。", "free", 0.9)
    )
    type_in(en, NONSENSE)
    expect(ja.get_by_text("相手の方に確認しています")).to_be_visible()
    press(en, "Translate anyway")
    expect(en.locator(".badge")).to_have_text(["Phrasebook", "Machine, checked", "Unchecked"])
    expect(ja.locator(".badge")).to_have_text(["定型文", "機械翻訳・点検済み", "未確認"])
    for half in (en, ja):
        edge = "(all) => all.map((line) => getComputedStyle(line, '::before').background)"
        assert len(set(half.locator(".line").evaluate_all(edge))) == 3
    expect(en.locator(".line.unchecked")).to_contain_text(re.compile("<img src=x>.*Translated back:"))
    expect(ja.get_by_role("status")).to_contain_text("未確認")
    press(ja, "ゆっくり")
    desk.until(lambda: any(isinstance(each, Say) and each.speed < 1 for each in desk.notices))
    press(en, "Take back")
    expect(ja.locator(".line.struck")).to_contain_text("取り消し")


def test_phrases_are_browsed_and_answered_by_touch(desk, browse):
    en, ja = halves(browse())
    section = desk.parts.phrasebook.phrases["hotel.how-many-nights"]
    title = desk.parts.phrasebook.titles[f"hotel/{section.task}/{section.subtask}"]["ja"]
    press(ja, "定型文", "ホテル", title, section.ja[0])
    press(en, re.compile("I'm staying for"), "1", "2", "Erase", "3", "Next")
    expect(en.get_by_role("dialog")).to_contain_text("13泊")
    press(en, "Say it")
    expect(ja.locator(".latest .words")).to_have_text("13泊の予定です。")


def test_a_candidate_is_chosen_by_keyboard_alone(desk, browse):
    page = browse()
    en, ja = halves(page)

    def tab_to(name):
        for _ in range(60):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.closest('button')?.textContent") == name:
                return page.keyboard.press("Enter")
        raise AssertionError(f"Tab never reaches {name}")

    tab_to("More")
    expect(en.get_by_role("dialog")).to_be_focused()
    page.keyboard.press("Escape")
    expect(en.get_by_role("button", name="More")).to_be_focused()
    tab_to("Type")
    expect(en.get_by_role("textbox")).to_be_focused()
    page.keyboard.type("Where is the purple zymurgy restroom?\n")  # Falls back on the nearest phrases.
    expect(en.locator(".option").first).to_be_visible()
    tab_to(en.locator(".option").first.text_content())
    expect(ja.locator(".latest.phrasebook")).to_be_visible()


def test_it_clears_itself_and_comes_back_after_a_restart(desk, browse):
    page = browse()
    en, ja = halves(page)
    type_in(en, "I have a reservation.")
    expect(ja.locator(".line")).to_be_visible()
    press(en, "Type")
    en.get_by_role("textbox").fill("My passport number is")
    desk.interpreter.now = time.monotonic() + 10**6
    expect(en.get_by_text("Welcome")).to_be_visible()
    desk.interpreter.now = 0
    assert page.locator("textarea, .line").count() == 0

    desk.say("I have a reservation.")
    expect(ja.locator(".line")).to_be_visible()
    desk.stop_serving()
    expect(ja.get_by_text("再接続中")).to_be_visible()
    assert page.locator(".line").count() == 0
    desk.serve(port=desk.url.port)
    type_in(en, "Thank you.")
    expect(ja.locator(".latest")).to_contain_text("ありがとう")


def test_a_link_that_goes_silent_is_noticed_and_made_again(desk, browse):
    page = browse("/static/shared/seal.svg")
    page.clock.install()
    page.goto(str(desk.url))
    en, _ = halves(page)
    with desk.frozen():
        desk.until(lambda: page.clock.run_for(20_000) or en.get_by_text("Reconnecting").is_visible())
    expect(en.get_by_text("Welcome")).to_be_visible()


def test_a_double_tap_counts_once(desk, browse):
    en, _ = halves(browse())
    press(en, "Coffee orders")
    press(en, "latte")
    en.get_by_role("button", name="Yes", exact=True).dispatch_event("click", {"detail": 2})
    press(en, "Cancel")
    desk.until(lambda: TaskEnded("coffee", "cancelled") in desk.notices)
    assert not any(isinstance(each, StoredResult) for each in desk.notices)


def test_everything_fits_and_can_be_touched_in_each_layout(desk, browse):
    page = browse()
    en, ja = halves(page)
    for texts in ([], ["I have a reservation.", "何泊のご予定ですか。"]):
        desk.say(*texts)
        expect(en.locator(".line")).to_have_count(len(texts))
        for turn in ("180deg", "none"):
            press(en, "More", "Side by side, or face to face")
            expect(en).to_have_css("rotate", turn)
            for width, height in [(1920, 1080), (480, 800), (800, 480)]:
                page.set_viewport_size({"width": width, "height": height})
                assert page.evaluate(MISFITS) == []
                for half in (en, ja) if texts else ():
                    expect(half.locator(".latest .badge")).to_be_in_viewport()


def test_a_task_is_filled_by_touch_and_reaches_the_staff(desk, browse):
    en, ja = halves(browse())
    press(
        en,
        "Front desk",
        re.compile("wake-up call", re.IGNORECASE),
        re.compile("room number"),
        "3",
        "0",
        "5",
        "Next",
    )
    expect(en.locator(".slot", has_text="305")).to_be_visible()
    press(en, re.compile("^time"))
    en.get_by_label("Hour").select_option("7")
    press(en, "Next", "Yes")
    expect(ja.locator(".receipt")).to_contain_text(re.compile("305号室"))

    operator = signed_in(browse)
    press(operator, "受付一覧")
    expect(operator.locator(".summary")).to_contain_text("午前7時")
    press(operator, "対応済みにする")
    expect(operator.get_by_text("未対応（0件）")).to_be_visible()
    operator.reload()
    expect(operator.get_by_label("パスワード")).to_be_visible()


def test_the_operator_takes_over_and_leaves_an_example(desk, browse):
    en, _ = halves(browse())
    operator = signed_in(browse)
    press(en, "Front desk")
    press(operator, "対応中の会話", "代わりに対応する")
    expect(en.get_by_text("A member of staff is answering you.")).to_be_visible()
    type_in(en, "Thank you very much for the towel.")
    expect(operator.locator("li.visitor")).to_contain_text(re.compile("機械翻訳： .*[ぁ-ん]"))
    operator.get_by_label("用件").select_option("")
    operator.get_by_label("返答（英語）").fill("どういたしまして。")
    press(operator, "返答を翻訳")
    expect(operator.get_by_label("返答（英語）")).to_have_value("You're welcome.")
    press(operator, "返答する")
    expect(en.locator(".remark")).to_have_text("You're welcome.")
    press(operator, "自動応答に戻す", "応答例", "編集")
    operator.get_by_label("返答（英語）").fill("Not at all.")
    press(operator, "保存")
    expect(operator.get_by_text("→ Not at all.")).to_be_visible()
    press(operator, "削除", "完全に削除します")
    desk.until(lambda: not desk.tasks.store.examples())


def test_an_entry_is_made_edited_taken_home_and_published(desk, browse):
    page = browse()
    en, _ = halves(page)
    press(en, "Make a blog")
    expect(en.get_by_text("Recording", exact=True)).to_be_visible()
    type_in(en, "We went to the aquarium and saw penguins.")
    press(en, "That’s all")
    expect(en.locator(".entry")).to_be_attached()
    en.locator(".option").last.click()
    expect(en.get_by_role("button", name="Publish", exact=True)).to_be_attached()
    press(en, "Edit")
    en.get_by_label("Title").fill("ペンギン <b>day</b>")
    en.get_by_label("Find a picture").fill("octopus")
    press(en, "Search")
    en.get_by_role("button", name=re.compile("^Add")).first.click()
    press(en, "Save")
    expect(en.locator(".entry h3")).to_have_text("ペンギン <b>day</b>")
    [entry] = desk.blogging.blog.entries()
    assert entry.corrected == {"title", "pictures"} and "🐙" in [each.name for each in entry.media]

    press(en, "Take home")
    expect(en.get_by_text("Your phone cannot reach this kiosk")).to_be_visible()
    en.get_by_alt_text("QR code").evaluate("(image) => image.decode()")
    [code] = zxingcpp.read_barcodes(Image.open(io.BytesIO(page.screenshot())))
    assert code.text == f"{entry.title}\n\n{entry.text}"

    operator = signed_in(browse)
    press(operator, "ブログ", "公開する", "本人の同意を得ています")
    expect(operator.locator(".tag.good")).to_be_visible()
    press(operator, "サイトを書き出す")
    expect(operator.get_by_role("status")).to_contain_text("公開中の1件")
    assert "ペンギン" in (desk.blogging.blog.folder / "site" / "index.html").read_text("utf-8")


def test_a_file_with_a_bad_row_is_refused_by_line_on_the_operators_page(desk, browse):
    operator = signed_in(browse)
    press(operator, "English", "Phrasebook")
    file = {"name": "own.csv", "mimeType": "text/csv", "buffer": "ja,en\n足湯,\n".encode()}
    operator.get_by_label("File").set_input_files(file)
    press(operator, "Import")
    expect(operator.locator(".problem", has_text="line 2")).to_be_visible()
