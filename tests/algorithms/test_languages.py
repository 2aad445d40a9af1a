import ast
import re
from string import Formatter

import pytest
from qgis.core import QgsApplication

from radioreach.algorithms.plugin import load_language
from radioreach.engine.common.errors import InputError
from radioreach.engine.common.i18n import tr
from radioreach.engine.groundwave import field_strength
from radioreach.scripts import messages
from support.tools import points, refusal, run

SCRIPTS = {"ar": "[\u0600-\u06ff]", "ru": "[\u0400-\u04ff]"}
TEXTS = messages.source_texts()


@pytest.fixture(params=messages.LANGUAGES)
def language(request):
    load_language(f"{request.param}_XX")
    yield request.param
    load_language("en")


def placeholders(text):
    return sorted(
        {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}
    )


def test_every_text_is_translated_with_its_placeholders(language):
    catalogue = messages.read_catalogue(language)
    assert [text for text in TEXTS if not catalogue.get(text)] == [], "run scripts/translate"
    assert [text for text in TEXTS if placeholders(text) != placeholders(catalogue[text])] == []
    sentences = [text for text in TEXTS if re.search("[a-z]{4,} [a-z]{3,}", text)]
    assert [text for text in sentences if not re.search(SCRIPTS[language], catalogue[text])] == []


def test_the_compiled_catalogue_is_up_to_date(language):
    assert {text: tr(text) for text in TEXTS} == messages.read_catalogue(language)


def test_no_marked_text_is_composed_before_it_is_translated():
    composed = [
        f"{path.name}:{node.lineno}"
        for path in messages.source_files()
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in messages.MARKERS
        and isinstance(node.args[0], (ast.JoinedStr, ast.BinOp))
    ]
    assert composed == []


def test_no_dialog_keeps_english(language):
    english = set()
    for listed in QgsApplication.processingRegistry().providerById("radioreach").algorithms():
        tool = listed.create()
        shown = [tool.displayName(), tool.group(), *tool.shortHelpString().splitlines()]
        shown += [output.description() for output in tool.outputDefinitions()]
        for parameter in tool.parameterDefinitions():
            if not parameter.flags() & type(parameter).Flag.FlagHidden:
                shown += [parameter.description(), parameter.help()]
                shown += getattr(parameter, "options", list)()
        words = [text for text in shown if re.search("[a-z]{4,}", re.sub("<.*?>", "", text))]
        english |= {text for text in words if not re.search(SCRIPTS[language], text)}
    assert english == set()


def test_an_optional_parameter_keeps_its_label_in_arabic():
    load_language("ar")
    template = QgsApplication.translate("QObject", "%1 [optional]")
    load_language("en")
    assert template == "%1 [اختياري]"
    assert QgsApplication.translate("QObject", "%1 [optional]") == "%1 [optional]"


def test_the_engines_errors_the_tools_and_the_reports_are_translated(language, tmp_path):
    with pytest.raises(InputError, match=SCRIPTS[language]):
        field_strength(0, 1000, 0.003, 22)
    values = {
        "TRANSMITTERS": points((10, 50)),
        "RECEIVERS": points((11, 50)),
        "REPORT": tmp_path / "a.html",
    }
    assert re.search(SCRIPTS[language], refusal("groundwavepaths", **values))
    run("groundwavepaths", FREQUENCY_KHZ=500, **values)
    assert re.search(f"<h1>[^<]*{SCRIPTS[language]}", values["REPORT"].read_text(encoding="utf-8"))
