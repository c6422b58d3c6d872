"""Fails if a link in a Markdown file, or a mention of a page of docs/ in any file, leads to no file or heading."""

import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from urllib.parse import unquote

ROOT = Path(__file__).resolve().parents[1]
FENCED = re.compile(r"^ *```.*?^ *```", re.MULTILINE | re.DOTALL)
LINK = re.compile(r'\]\(([^)\s]+)\)|(?:src|href)="([^"]+)"')
MENTION = r"docs[/\\][a-z-]+\.md"


def git(*arguments):
    return subprocess.run(["git", *arguments], cwd=ROOT, capture_output=True, text=True, check=True).stdout.splitlines()


def prose(page):
    """The page without its code blocks, with every line in its place."""
    return FENCED.sub(lambda block: "\n" * block[0].count("\n"), page.read_text(encoding="utf-8"))


def anchors(page):
    """As GitHub names them: a heading that repeats gets a number."""
    seen = Counter()
    for heading in re.findall(r"^#+ +(.*)", prose(page), re.MULTILINE):
        name = re.sub(r"[^\w -]", "", heading.strip().lower()).replace(" ", "-")
        yield f"{name}-{seen[name]}" if seen[name] else name
        seen[name] += 1


def broken_links(page):
    for number, line in enumerate(prose(page).splitlines(), 1):
        for link in (inline or html for inline, html in LINK.findall(re.sub(r"`[^`]*`", "", line))):
            if re.match(r"[a-z]+:", link):
                continue
            path, _, anchor = unquote(link).partition("#")
            target = page.parent / path if path else page
            if not target.exists():
                yield f"{page.relative_to(ROOT)}:{number}: {link} leads to no file."
            elif anchor and target.suffix == ".md" and anchor not in anchors(target):
                yield f"{page.relative_to(ROOT)}:{number}: {link} leads to no heading."


def broken_mentions():
    for hit in git("grep", "--untracked", "-InoE", MENTION):
        place, _, page = hit.rpartition(":")
        if not (ROOT / page.replace("\\", "/")).exists():
            yield f"{place}: There is no {page}."


def main():
    pages = [ROOT / name for name in git("ls-files", "--cached", "--others", "--exclude-standard", "*.md")]
    faults = [fault for page in pages if page.exists() for fault in broken_links(page)] + list(broken_mentions())
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
