"""Reads the declarations of the public headers, which are regular enough for a few patterns."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INCLUDE = ROOT / "include/glport"


def code_of(header):
    return re.sub(r"//.*", "", header.read_text()).replace("\\\n", "")


def squeeze(text):
    return " ".join(text.split()).replace("( ", "(")


def declared_name(declaration):
    found = re.search(r"\(\*(\w+)\)|(\w+)(\[\d+\])?$", declaration)
    return found[1] or found[2]


class CHeader:
    def __init__(self):
        code = code_of(INCLUDE / "glport.h")
        self.macros = dict(re.findall(r"^#define (GLPORT_\w+) (\d+)$", code, re.M))
        self.constants = dict(re.findall(r"^ +(GLPORT_\w+) = (\d+),", code, re.M))
        self.functions = {re.search(r"(\w+)\(", text)[1]: squeeze(text)
                          for text in re.findall(r"^GLPORT_API ([^;]*);", code, re.M)}
        self.callbacks = [squeeze(text) for text in re.findall(r"^typedef ([^;{]*\(\*[^;]*);", code, re.M)]
        self.structs = {
            name: {declared_name(squeeze(field)): squeeze(field) for field in body.split(";")[:-1]}
            for name, body in re.findall(r"typedef struct (\w+) \{(.*?)\}", code, re.S)}


def statements(code):
    """Each declaration at the top level of the code, as its head and its first braced body."""
    head, body, depth, parentheses = "", "", 0, 0
    for letter in code:
        parentheses += (letter == "(") - (letter == ")")
        if letter == "}" and not parentheses:
            depth -= 1
        if depth:
            body += letter
        elif letter in ";}" and not parentheses:
            if head.strip():
                yield squeeze(head), body
            head, body = "", ""
        elif letter != "{" or parentheses:
            head += letter
        if letter == "{" and not parentheses:
            depth += 1


def cpp_names(code, scope=""):
    """Each public name as (kind, scope, name, an enumerator's value)."""
    for head, body in statements(re.sub(r"\[\[.*?\]\]|\bpublic:|template <.*?>", "", code)):
        if "private:" in head:
            return
        if found := re.search(r"\b(namespace|enum class|struct|class) (\w+)[^(]*$", head):
            word, name = found.groups()
            if word == "enum class":
                value = -1
                for item, given in re.findall(r"(\w+)(?: = (\d+))?", body):
                    value = int(given or value + 1)
                    yield "enumerator", name, item, value
            elif name not in ("detail", "Result", "Id"):
                yield from cpp_names(body, "" if word == "namespace" else name)
        elif "operator" in head or head.startswith(("using", "friend", ",")):
            continue
        elif "(" in head.split(" =")[0] and not head.startswith("std::function"):
            name = re.search(r"(\w+)\(", head)[1]
            if name == "to_string":
                name += "(" + re.search(r"\((?:const )?(\w+)", head)[1] + ")"
            if name != scope:
                yield "function", scope, name, None
        else:
            yield "field" if scope else "constant", scope, declared_name(head.split(" =")[0]), None


def cpp_api():
    included = re.findall(r"<glport/(.*)>", code_of(INCLUDE / "glport.hpp"))
    return [name for header in included
            for name in cpp_names(re.sub(r"^#.*", "", code_of(INCLUDE / header), flags=re.M))]
