"""Tells from a header row what each column of a roster holds."""

from heatquiz.course.students import student_key

# Headers are compared in lower case, without spaces and punctuation. Within a role, an earlier
# header wins.
_HEADERS = {
    "id": "heatquizid studentid student id userid identifier",
    "login": "username login loginid loginname sisloginid netid user account benutzername",
    "number": "studentnumber studentno idnumber sisuserid orgdefinedid matriculationnumber "
    "matrikelnummer matrikelnr matrnr",
    "email": "email emailaddress mail emailadresse",
    "name": "name fullname studentname displayname",
    "first_name": "firstname givenname forename first vorname",
    "last_name": "lastname surname familyname last nachname",
    "section": "section group",
}
IDENTIFYING = ("id", "login", "number", "email")


def roles(header: list[str]) -> dict[str, int]:
    """The column of each role that `header` has."""
    titles = ["".join(filter(str.isalnum, student_key(cell[:100]))) for cell in header]
    found: dict[str, int] = {}
    if "id" in titles and {"sisloginid", "sisuserid"} & set(titles):
        # In an export from Canvas, "ID" is Canvas's own and "Student" is the name.
        found["canvas_id"] = titles.index("id")
        titles = [{"id": "", "student": "name"}.get(title, title) for title in titles]
    for role, known in _HEADERS.items():
        if columns := [titles.index(title) for title in known.split() if title in titles]:
            found[role] = columns[0]
    if "student" in titles and titles.index("student") != found["id"]:
        found.setdefault("name", titles.index("student"))
    elif "student" in titles and "id" in titles:
        found["other_id"] = titles.index("id")
    if "first_name" in found and "name" in found:
        found.setdefault("last_name", found["name"])
    return found
