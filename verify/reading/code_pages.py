"""Infers a file's Windows code page from the few bytes of a spec that are not ASCII.

A wrong guess can garble a name but not a value: a garbled unit is refused.
"""

import re

CYRILLIC = 1251
# Each language's letters. A tie goes to the first page.
ALPHABETS = {
    1252: "äöüß àâæçéèêëîïôœùûüÿ áéíñóúü¿¡ àèéìòù áàâãçéêíóôõú åäöéšž æøåé",
    1250: "áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž ąćęłńóśźż áéíóöőúüű ăâîşţ čćđšž",
    1254: "âçğıi̇öşü",
    1257: "ąčęėįšųūž āčēģīķļņšūž äöõüšž",
}
WORD = re.compile(rb"[A-Za-z\xc0-\xff\xa5\xa8\xaa\xaf\xb2-\xb4\xb8\xba\xbf]{2,}")
# These stand alone: the units Н, м, ч and °С, and the И or І of an oil's name.
LONE_CYRILLIC = re.compile(
    rb"\d[ \xa0]?(?:[\xcd\xec\xf7]|\xb0\xd1)(?![A-Za-z])|(?<!\w)[\xc8\xb2]-|(?<!\w)C\xd7\d"
)
# What any language may have: punctuation, and the signs of numbers and units.
SIGNS = re.compile(
    r"[\x00-\x7f°µ×·±§\xa0–—“”„«»‘’…•]|(?<=[m\d])[²³¹]|(?<=in|ft)[²³]|(?<=\d)º|(?<![A-Za-z])[¼½¾]"
)
# Where western languages never have them: these are the bytes of č and ő.
MISPLACED = re.compile(r"è[aeiou]|\bè[a-z]|õ(?!e)")


def code_page(data: bytes) -> int:
    if _is_cyrillic(data):
        return CYRILLIC
    return min(ALPHABETS, key=lambda page: _foreign_characters(data, page))


def _is_cyrillic(data: bytes) -> bool:
    """Return whether the letters beyond ASCII are Cyrillic.

    Cyrillic letters come in whole words; accented ones stand among ASCII letters.
    """
    cyrillic, accented = len(LONE_CYRILLIC.findall(data)), 0
    for word in WORD.finditer(data):
        if max(word[0]) >= 0xC0:
            cyrillic += min(word[0]) >= 0x80
            accented += min(word[0]) < 0x80
    return cyrillic > accented / 2


def _foreign_characters(data: bytes, page: int) -> int:
    """Return how many characters are foreign to the language that fits best."""
    text = data.decode(f"cp{page}", errors="replace").lower()
    letters, misplaced = set(SIGNS.sub("", text)), bool(MISPLACED.search(text))
    return misplaced + min(len(letters - set(alphabet)) for alphabet in ALPHABETS[page].split())
