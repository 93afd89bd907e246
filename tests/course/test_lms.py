import pytest

from pivot_tutor.course.lms import origin_of, role_of

VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/"


@pytest.mark.parametrize(
    ("roles", "role"),
    [
        ("membership#Learner", "student"),
        ("membership/Learner#NonCreditLearner", "student"),
        ("membership#Instructor", "instructor"),
        ("membership#Learner membership#Instructor", "instructor"),
        ("membership#Instructor membership/Instructor#TeachingAssistant", "assistant"),
        ("membership#Instructor membership/Instructor#Grader", "assistant"),
        ("membership#Learner institution/person#Instructor system/person#Administrator", "student"),
        ("membership#Learner membership/Learner#Instructor", "student"),
        ("membership#Mentor membership#ContentDeveloper institution/person#Learner", None),
    ],
)
def test_only_roles_in_the_course_count(roles, role):
    assert role_of(VOCABULARY + each for each in roles.split()) == role


def test_older_spellings_of_roles_are_read():
    roles = ["Learner", "urn:lti:role:ims/lis/TeachingAssistant", "urn:lti:instrole:ims/lis/Instructor", "x/Instructor"]
    assert [role_of([role]) for role in roles] == ["student", "assistant", None, None]


@pytest.mark.parametrize(
    ("address", "origin"),
    [
        ("https://LMS.example.edu:443/a?b#c", "https://lms.example.edu"),
        ("https://lms.example.edu:8443", "https://lms.example.edu:8443"),
        ("http://localhost:8000/", "http://localhost:8000"),
        ("http://[::1]:80/", "http://[::1]"),
        ("http://lms.example.edu/", None),
        ("http://127.0.0.1.example.edu/", None),
        ("https://lms.example.edu@evil.example/", None),
        ("https://evil.example\\.lms.example.edu/", None),
        ("https://lms.example.edu;script-src/", None),
        ("https://*.example.edu/", None),
        ("https://lms.example.edu:port/", None),
        ("https://lms.example.edu/\r\nx", None),
        ("//lms.example.edu/", None),
        ("javascript:alert(1)", None),
    ],
)
def test_an_origin_is_https_or_on_this_machine_and_cannot_be_read_two_ways(address, origin):
    assert origin_of(address) == origin
