#!/usr/bin/python3
"""Makes the font files in this folder from Debian's, with hinting and kerning kept.

    apt-get install fonts-dejavu-core fonts-liberation2 python3-fonttools
    crates/label/fonts/subset.py [FONT_FOLDER...]

Both licences reserve the original names, so the subsets get names of their own.
"""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

# All that a first label needs: Western European text, punctuation, both no-break spaces, and the
# signs and letters of currencies.
LATIN = (
    "20-7e,a0-ff,10d,131,142,152-153,2009,2013-2014,2018-201a,201c-201e,2022,2026,202f,"
    "20a9-20ac,20b4,20b9-20ba,20bd,2122,2212"
)
# Includes LATIN, so that a word is always shaped and kerned within one file.
EXTENDED = LATIN + (
    ",100-24f,259,2b9-2dd,300-36f,370-3ff,400-52f,e3f,1e00-1eff,1f00-1fff,2000-206f,2070-209f,"
    "20a0-20bf,2100-215f,2190-2195,2248,2260,2264-2265,2300,25a0-25cf,2605-2606,2665,2713-2714,"
    "2744,fb00-fb04"
)
RIGHT_TO_LEFT = "20-40,5b-5d,a0,ab,bb,590-6ff,200c-200f,20aa,25cc,fb1d-fdff,fe70-feff"

FACES = [
    ("sans", "Regular", "DejaVuSans.ttf"),
    ("sans", "Bold", "DejaVuSans-Bold.ttf"),
    ("narrow", "Regular", "LiberationSans-Regular.ttf"),
    ("narrow", "Bold", "LiberationSans-Bold.ttf"),
]
# Ligatures such as "fi" clot at a few pixels, so only those that a script requires are kept.
FEATURES = ["kern", "mark", "mkmk", "ccmp", "init", "medi", "fina", "isol", "rlig"]


def find(name, folders):
    for folder in folders:
        for path in Path(folder).rglob(name):
            if TTFont(path)["head"].fontRevision >= 2:
                return path
    sys.exit(f"Version 2 of {name} is not in {', '.join(folders)}")


def write_subset(source, face, weight, part, characters):
    options = subset.Options(layout_features=FEATURES, notdef_outline=True, name_IDs=[0, 5, 13, 14])
    # The Latin files are set without a shaper, from the plain table of kerning pairs.
    options.legacy_kern = part == "latin"
    options.drop_tables += ["FFTM", "MATH"] + (["GDEF", "GPOS", "GSUB"] if options.legacy_kern else ["kern"])
    font = TTFont(source, recalcTimestamp=False)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(characters))
    subsetter.subset(font)

    family = f"Shelfink {face.title()}"
    names = {1: family, 2: weight, 4: f"{family} {weight}", 6: f"Shelfink{face.title()}-{weight}"}
    for name_id, name in names.items():
        font["name"].setName(name, name_id, 3, 1, 0x409)
    font.save(Path(__file__).parent / f"{face}-{weight.lower()}-{part}.ttf")


def main():
    folders = sys.argv[1:] or ["/usr/share/fonts/truetype"]
    for face, weight, name in FACES:
        source = find(name, folders)
        write_subset(source, face, weight, "latin", LATIN)
        write_subset(source, face, weight, "extended", EXTENDED)
        if face == "sans":
            write_subset(source, face, weight, "rtl", RIGHT_TO_LEFT)


if __name__ == "__main__":
    main()
