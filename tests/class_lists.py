"""One student, as each system exports her."""

EXPORTS = {
    "canvas": 'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7)\n    Points Possible,,,,,10\n'
    '"Müller, Zoë",101,007,zm,A,3\n"Student, Test",999,,abc,A,\n',
    "moodle, Russian": "Имя,Фамилия,Индивидуальный номер,Учреждение,Отдел,Адрес\nZoë,Müller,007,,,z@x.test\n",
    "canvas, split names": "LastName,FirstName,ID,SIS User ID,SIS Login ID,Section\nMüller,Zoë,101,007,zm,A\n",
    "moodle": 'First name,Last name,ID number,Institution,Department,"Email address"\nZoë,Müller,007,,,z@x.test\n',
    "moodle, German": "Vorname;Nachname;ID-Nummer;Institution;Abteilung;E-Mail-Adresse\nZoë;Müller;007;;;z@x.test\n",
    "moodle, unknown language": "Etunimi,Sukunimi,Tunnus,Laitos,Osasto,Sähköposti\nZoë,Müller,007,,,z@x.test\n",
    "brightspace": "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#007,#zm,Müller,Zoë,#\n",
    "blackboard": 'Last Name\tFirst Name\tUsername\tStudent ID\t"Quiz [Total Pts: 10] |66"\nMüller\tZoë\tzm\t007\t\n',
    "a title and empty rows": "Class list,,\n,,\nName,ID,\n,,\n\"Müller, Zoë\",007,\n,,\n",
    "ids taken for numbers": 'Name,ID\n"Müller, Zoë",007.0\n',
    "pasted": "Müller, Zoë 007 <z@x.test>\n\n",
}  # fmt: skip
