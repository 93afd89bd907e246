BEGIN TRANSACTION;
CREATE TABLE adjustments (
	assignment_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32) NOT NULL,
	due BIGINT,
	score DOUBLE,
	reason TEXT NOT NULL, extra_minutes INTEGER DEFAULT '0' NOT NULL,
	PRIMARY KEY (assignment_id, student_id),
	FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
INSERT INTO "adjustments" VALUES('2vVUaer0MUe3ZELI','a0tCOSTa0d3AsCSG',NULL,NULL,'',15);
INSERT INTO "adjustments" VALUES('2vVUaer0MUe3ZELI','xQdJegriztdlPpr7',NULL,1.0,'Oral',0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('5');
CREATE TABLE assignments (
	id VARCHAR(32) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	definition TEXT NOT NULL,
	secret VARCHAR(64) NOT NULL, own_problems TEXT DEFAULT '[]' NOT NULL, weight DOUBLE,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "assignments" VALUES('hxylfUKOZki5Gf1q','jH0792pRrat44U5t','{"title":"Week 2","due":"2099-01-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"scoring":"penalties","time_limit":null,"instructions":"","parts":[{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":2.0,"instructions":"","tries":1,"void":null,"stands_in_for":null},{"kind":"write-dual","problem":null,"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":null,"stands_in_for":null}]}','34017d86d6ff4e85f42cad9c11b6a7a3948abbcdd89c6e5024260ddeb49e6527','["{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}", null]',NULL);
INSERT INTO "assignments" VALUES('2vVUaer0MUe3ZELI','jH0792pRrat44U5t','{"title":"Quiz","due":"2099-02-01T00:00:00Z","opens":null,"late_credit":0.5,"penalty":0.1,"floor":0.5,"scoring":"steps","time_limit":30,"instructions":"","parts":[{"kind":"primal","problem":null,"count":1,"rows":2,"columns":2,"nodes":6,"difficulty":"easy","outcome":null,"method":null,"rule":null,"hints":true,"cues":false,"arithmetic":"ratios","points":1.0,"instructions":"On paper","tries":2,"void":null,"stands_in_for":null},{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":"left-out","stands_in_for":null},{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":3.0,"instructions":"","tries":1,"void":null,"stands_in_for":2}]}','62e0ca1d4a6819309bbcbfdcbee26877723ce08d0bc406c16589ad224cccd8f1','[null, "{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}", "{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}"]',2.0);
INSERT INTO "assignments" VALUES('xcvgZI56qS2AlqKC','jH0792pRrat44U5t','{"title":"Units","due":"2099-03-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"scoring":"penalties","time_limit":null,"instructions":"","parts":[{"kind":null,"problem":null,"unit":"slacks","count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":2.0,"instructions":"","tries":1,"void":null,"stands_in_for":null},{"kind":null,"problem":null,"unit":"two-phase","count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":null,"stands_in_for":null}]}','e6c017ebca00a330d6b48816cdb04bd50a085de82e2bd294237acf93c68c4ee8','[null, null]',NULL);
CREATE TABLE "attempts" (
	assignment_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32) NOT NULL,
	place INTEGER NOT NULL,
	try_number INTEGER NOT NULL,
	session_id VARCHAR(32) NOT NULL,
	opened_at BIGINT, worth DOUBLE,
	PRIMARY KEY (assignment_id, student_id, place, try_number),
	FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE,
	UNIQUE (session_id),
	FOREIGN KEY(session_id) REFERENCES sessions (id) ON DELETE CASCADE
);
INSERT INTO "attempts" VALUES('hxylfUKOZki5Gf1q','hPpYpNddzetrSbmE',1,1,'MbbfhWCRxXje6s6U',1797735876388,NULL);
INSERT INTO "attempts" VALUES('hxylfUKOZki5Gf1q','hPpYpNddzetrSbmE',2,1,'iE8mO0VLZBRlm92j',1797735876388,NULL);
INSERT INTO "attempts" VALUES('2vVUaer0MUe3ZELI','a0tCOSTa0d3AsCSG',1,1,'gidVwq4KS2LkwBlD',1797735876504,NULL);
INSERT INTO "attempts" VALUES('2vVUaer0MUe3ZELI','a0tCOSTa0d3AsCSG',2,1,'06NJuW5kv70j5rHi',1797735876504,NULL);
INSERT INTO "attempts" VALUES('2vVUaer0MUe3ZELI','a0tCOSTa0d3AsCSG',1,2,'78dyhuKsmHHwXaZZ',1797735876563,NULL);
INSERT INTO "attempts" VALUES('xcvgZI56qS2AlqKC','a0tCOSTa0d3AsCSG',1,1,'ohvDXLDSH1inqnjW',1797735877437,0.0);
INSERT INTO "attempts" VALUES('xcvgZI56qS2AlqKC','a0tCOSTa0d3AsCSG',2,1,'9FoNDVUbhzzHbGMS',1797735877437,0.0);
INSERT INTO "attempts" VALUES('xcvgZI56qS2AlqKC','a0tCOSTa0d3AsCSG',1,2,'cRz0fAnoXEh7yK6i',1797735877540,1.0);
INSERT INTO "attempts" VALUES('xcvgZI56qS2AlqKC','a0tCOSTa0d3AsCSG',2,2,'HjKFldNwAm8nkIZT',1797735877540,0.0);
INSERT INTO "attempts" VALUES('xcvgZI56qS2AlqKC','a0tCOSTa0d3AsCSG',2,3,'OdoGi1aTFVXHvpYV',1797735877622,0.5);
CREATE TABLE changes (
	id INTEGER NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32),
	made_at BIGINT NOT NULL,
	made_by TEXT NOT NULL,
	assignment_id VARCHAR(32),
	assignment TEXT NOT NULL,
	what TEXT NOT NULL,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
INSERT INTO "changes" VALUES(1,'jH0792pRrat44U5t','a0tCOSTa0d3AsCSG',1797735876600,'teacher','2vVUaer0MUe3ZELI','Quiz','Regraded: 1.1667 of 2 → 1.8333 of 4.');
INSERT INTO "changes" VALUES(2,'jH0792pRrat44U5t',NULL,1797735876600,'teacher','2vVUaer0MUe3ZELI','Quiz','Part 2, voided: none → “left-out”. Part 3 was added, and the better of it and part 2 counts.');
INSERT INTO "changes" VALUES(3,'jH0792pRrat44U5t',NULL,1797735876786,'helper',NULL,'','helper is now an assistant.');
INSERT INTO "changes" VALUES(4,'jH0792pRrat44U5t','a0tCOSTa0d3AsCSG',1797735876801,'helper','2vVUaer0MUe3ZELI','Quiz','Extra minutes: 0 → 15.');
INSERT INTO "changes" VALUES(5,'jH0792pRrat44U5t','xQdJegriztdlPpr7',1797735876811,'helper','2vVUaer0MUe3ZELI','Quiz','Override: none → 1. Reason: none → “Oral”.');
INSERT INTO "changes" VALUES(6,'jH0792pRrat44U5t','xQdJegriztdlPpr7',1797735876821,'teacher',NULL,'','Marked as dropped.');
INSERT INTO "changes" VALUES(7,'jH0792pRrat44U5t',NULL,1797735876831,'teacher','2vVUaer0MUe3ZELI','Quiz','Weight: its points → 2.');
INSERT INTO "changes" VALUES(8,'jH0792pRrat44U5t',NULL,1797735876831,'teacher',NULL,'','Lowest scores dropped: 0 → 1.');
CREATE TABLE courses (
	id VARCHAR(32) NOT NULL,
	title TEXT NOT NULL,
	time_zone VARCHAR(64) NOT NULL,
	join_code VARCHAR(16),
	created_at BIGINT NOT NULL, mail_domain TEXT DEFAULT '' NOT NULL, drop_lowest INTEGER DEFAULT '0' NOT NULL, lms_columns TEXT DEFAULT '' NOT NULL, has_class_list BOOLEAN DEFAULT 0 NOT NULL, book VARCHAR(32),
	PRIMARY KEY (id),
	UNIQUE (join_code)
);
INSERT INTO "courses" VALUES('jH0792pRrat44U5t','Tableaus','UTC',NULL,1797735876110,'example.edu',1,'',1,'taha');
CREATE TABLE guesses (
	id INTEGER NOT NULL,
	counter VARCHAR(64) NOT NULL,
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (id)
);
CREATE TABLE instructors (
	id INTEGER NOT NULL,
	name VARCHAR(200) NOT NULL,
	folded_name VARCHAR(600) NOT NULL,
	password_hash TEXT NOT NULL, can_create_courses BOOLEAN DEFAULT 1 NOT NULL,
	PRIMARY KEY (id),
	UNIQUE (folded_name)
);
INSERT INTO "instructors" VALUES(1,'teacher','teacher','$argon2id$v=19$m=65536,t=3,p=4$hrUwYHKyhOjQoJJqwaLN/A$b8QoMR4jp35Tv9r/UderMVPRwkbEUvGlTxbAAx03n/U',1);
INSERT INTO "instructors" VALUES(2,'helper','helper','$argon2id$v=19$m=65536,t=3,p=4$JkTru5Yc2l08eZ3+7zcI2w$uot2tV8cNwYGELj0C+i8QCoSS3P//UWW1cqtpf3CRG4',0);
CREATE TABLE invitations (
	id VARCHAR(32) NOT NULL,
	token_hash VARCHAR(64) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	role VARCHAR(16) NOT NULL,
	invited_by INTEGER NOT NULL,
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (id),
	UNIQUE (token_hash),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE,
	FOREIGN KEY(invited_by) REFERENCES instructors (id) ON DELETE CASCADE
);
INSERT INTO "invitations" VALUES('5SvrahbsSTcr7I4o','11bf98968c07cb57043deea9f9de1bc73177c047e5891051afa235d2be3bbe5f','jH0792pRrat44U5t','instructor',1,1798340676847);
CREATE TABLE lectures (
	code VARCHAR(16) NOT NULL,
	owner VARCHAR(64) NOT NULL,
	session_id VARCHAR(32) NOT NULL,
	notation TEXT NOT NULL,
	question INTEGER NOT NULL,
	asked_at INTEGER,
	is_revealed BOOLEAN NOT NULL,
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (code),
	UNIQUE (owner),
	FOREIGN KEY(session_id) REFERENCES sessions (id) ON DELETE CASCADE
);
CREATE TABLE mail (
	student_id VARCHAR(32) NOT NULL,
	address TEXT NOT NULL,
	state VARCHAR(16) NOT NULL,
	since BIGINT NOT NULL,
	reason TEXT NOT NULL,
	PRIMARY KEY (student_id),
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
INSERT INTO "mail" VALUES('hPpYpNddzetrSbmE','s1@example.edu','waiting',1797735876859,'');
CREATE TABLE "moves" (
	session_id VARCHAR(32) NOT NULL,
	revision INTEGER NOT NULL,
	move TEXT NOT NULL,
	is_accepted BOOLEAN NOT NULL,
	code VARCHAR(32) NOT NULL,
	effect VARCHAR(16),
	mark VARCHAR(16),
	skill VARCHAR(32),
	slip VARCHAR(32),
	is_first_try BOOLEAN,
	words TEXT,
	details TEXT,
	mistakes INTEGER NOT NULL,
	hints INTEGER NOT NULL,
	made_at BIGINT NOT NULL, ahead INTEGER, halves INTEGER, decided INTEGER, remaining INTEGER,
	PRIMARY KEY (session_id, revision),
	FOREIGN KEY(session_id) REFERENCES sessions (id) ON DELETE CASCADE
)
 WITHOUT ROWID

;
INSERT INTO "moves" VALUES('06NJuW5kv70j5rHi',1,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735876582,2,2,1,2);
INSERT INTO "moves" VALUES('099eZD17x2QuHLeg',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797735877075,NULL,0,0,0);
INSERT INTO "moves" VALUES('099eZD17x2QuHLeg',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797735877082,NULL,0,0,0);
INSERT INTO "moves" VALUES('099eZD17x2QuHLeg',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797735877089,NULL,0,0,0);
INSERT INTO "moves" VALUES('099eZD17x2QuHLeg',4,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797735877095,NULL,0,0,0);
INSERT INTO "moves" VALUES('099eZD17x2QuHLeg',5,'{"type":"fill","table":[["25/2"],[""],["1","2"]]}',0,'wrong_cells',NULL,'mistake','pivot_arithmetic','arithmetic',1,'["message","One number is wrong: {found}.",{"found":["series",[["message","{where} is not right",{"where":["message","the {constant} in {row}",{"row":["message","the row of {head}",{"head":["name","x1"]}]}]}]],"; ","; "]}]','{"faults":[[1,0,"arithmetic"]]}',1,3,1797735877105,NULL,0,0,0);
INSERT INTO "moves" VALUES('2O8RZtKQYbdqBj90',1,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,1,NULL,NULL,0,1,1797735875274,NULL,0,0,0);
INSERT INTO "moves" VALUES('2O8RZtKQYbdqBj90',2,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,0,2,1797735875282,NULL,0,0,0);
INSERT INTO "moves" VALUES('2O8RZtKQYbdqBj90',3,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,0,3,1797735875289,NULL,0,0,0);
INSERT INTO "moves" VALUES('2O8RZtKQYbdqBj90',4,'{"type":"pivot","enter":"x[a,c]","leave":"x[f,b]","ratios":{"x[b,c]":"6","x[f,b]":"3"}}',1,'ok','step',NULL,'leaving_arc',NULL,0,NULL,NULL,0,3,1797735875297,NULL,0,1,1);
INSERT INTO "moves" VALUES('5L24nudId7nWa7zc',1,'{"type":"claim","status":"unbounded"}',0,'wrong_claim',NULL,'mistake','end','claimed_unbounded',1,'["message","{found}",{"found":["message","Every variable that could enter is limited by a row: {stops}.",{"stops":["series",[["message","{row} stops {name} at {ratio}",{"row":["name","w2"],"name":["name","x1"],"ratio":["sum",[["3/2",null]]]}],["message","{row} stops {name} at {ratio}",{"row":["name","w1"],"name":["name","x2"],"ratio":["sum",[["5/2",null]]]}],["message","{row} stops {name} at {ratio}",{"row":["name","w2"],"name":["name","x3"],"ratio":["sum",[["3",null]]]}]]," and ",", "]}]}]',NULL,1,0,1797735877058,NULL,0,0,0);
INSERT INTO "moves" VALUES('6c56FyVyxXJUjKlx',1,'{"type":"hint"}',1,'hint',NULL,'hint','evaluating',NULL,1,NULL,NULL,0,1,1797735877124,NULL,0,0,0);
INSERT INTO "moves" VALUES('6c56FyVyxXJUjKlx',2,'{"type":"hint"}',1,'hint',NULL,'hint','evaluating',NULL,0,NULL,NULL,0,2,1797735877130,NULL,0,0,0);
INSERT INTO "moves" VALUES('6c56FyVyxXJUjKlx',3,'{"type":"hint"}',1,'hint',NULL,'hint','evaluating',NULL,0,NULL,NULL,0,3,1797735877137,NULL,0,0,0);
INSERT INTO "moves" VALUES('6c56FyVyxXJUjKlx',4,'{"type":"answer","values":{"value":"18"}}',1,'ok','step',NULL,'evaluating',NULL,0,NULL,'{"stage":"objective","answer":{"value":"18"}}',0,3,1797735877148,NULL,0,1,1);
INSERT INTO "moves" VALUES('6c56FyVyxXJUjKlx',5,'{"type":"hint"}',1,'hint',NULL,'hint','feasibility',NULL,1,NULL,NULL,0,4,1797735877155,NULL,0,1,1);
INSERT INTO "moves" VALUES('6c56FyVyxXJUjKlx',6,'{"type":"hint"}',1,'hint',NULL,'hint','feasibility',NULL,0,NULL,NULL,0,5,1797735877162,NULL,0,1,1);
INSERT INTO "moves" VALUES('6c56FyVyxXJUjKlx',7,'{"type":"hint"}',1,'hint',NULL,'hint','feasibility',NULL,0,NULL,NULL,0,6,1797735877169,NULL,0,1,1);
INSERT INTO "moves" VALUES('6c56FyVyxXJUjKlx',8,'{"type":"answer","values":{"left1":"10","left2":"8","verdict":"infeasible"}}',1,'ok','step',NULL,'feasibility',NULL,0,NULL,'{"stage":"feasibility","answer":{"left1":"10","left2":"8","verdict":"infeasible"}}',0,6,1797735877180,NULL,0,2,1);
INSERT INTO "moves" VALUES('78dyhuKsmHHwXaZZ',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797735876572,NULL,0,0,0);
INSERT INTO "moves" VALUES('99qXhPrRL63LC7qJ',1,'{"type":"pivot","enter":"x2","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735876968,NULL,2,1,1);
INSERT INTO "moves" VALUES('99qXhPrRL63LC7qJ',2,'{"type":"pivot","enter":"x3","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735876974,NULL,4,2,1);
INSERT INTO "moves" VALUES('99qXhPrRL63LC7qJ',3,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797735876982,NULL,6,3,0);
INSERT INTO "moves" VALUES('9FoNDVUbhzzHbGMS',1,'{"type":"pivot","enter":"x0","leave":"w1"}',1,'ok','step',NULL,'auxiliary_pivot',NULL,1,NULL,NULL,0,0,1797735877488,2,2,1,2);
INSERT INTO "moves" VALUES('9FoNDVUbhzzHbGMS',2,'{"type":"pivot","enter":"x2","leave":"x0"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735877494,1,4,2,1);
INSERT INTO "moves" VALUES('9FoNDVUbhzzHbGMS',3,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797735877501,NULL,6,3,0);
INSERT INTO "moves" VALUES('C2KP1TqjaWlpDLHz',1,'{"type":"hint"}',1,'hint',NULL,'hint','column',NULL,1,NULL,NULL,0,1,1797735877274,NULL,0,0,0);
INSERT INTO "moves" VALUES('C2KP1TqjaWlpDLHz',2,'{"type":"hint"}',1,'hint',NULL,'hint','column',NULL,0,NULL,NULL,0,2,1797735877280,NULL,0,0,0);
INSERT INTO "moves" VALUES('C2KP1TqjaWlpDLHz',3,'{"type":"hint"}',1,'hint',NULL,'hint','column',NULL,0,NULL,NULL,0,3,1797735877287,NULL,0,0,0);
INSERT INTO "moves" VALUES('C2KP1TqjaWlpDLHz',4,'{"type":"answer","values":{"enter":"x2"}}',1,'ok','step',NULL,'column',NULL,0,NULL,'{"stage":"entering","answer":{"enter":"x2"}}',0,3,1797735877295,NULL,0,1,1);
INSERT INTO "moves" VALUES('C2KP1TqjaWlpDLHz',5,'{"type":"hint"}',1,'hint',NULL,'hint','limiting_rows',NULL,1,NULL,NULL,0,4,1797735877302,NULL,0,1,1);
INSERT INTO "moves" VALUES('C2KP1TqjaWlpDLHz',6,'{"type":"hint"}',1,'hint',NULL,'hint','limiting_rows',NULL,0,NULL,NULL,0,5,1797735877309,NULL,0,1,1);
INSERT INTO "moves" VALUES('C2KP1TqjaWlpDLHz',7,'{"type":"hint"}',1,'hint',NULL,'hint','limiting_rows',NULL,0,NULL,NULL,0,6,1797735877317,NULL,0,1,1);
INSERT INTO "moves" VALUES('C2KP1TqjaWlpDLHz',8,'{"type":"answer","values":{"row1":"falls","row2":"does not fall","row3":"falls"}}',1,'ok','step',NULL,'limiting_rows',NULL,0,NULL,'{"stage":"falling","answer":{"row1":"falls","row2":"does not fall","row3":"falls"}}',0,6,1797735877325,NULL,0,2,1);
INSERT INTO "moves" VALUES('DJxbQFrxZF1Kjs8x',1,'{"type":"answer","values":{"row":"12, -1, -3"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["12","-1","-3"]}}',0,0,1797735876927,NULL,2,1,1);
INSERT INTO "moves" VALUES('DJxbQFrxZF1Kjs8x',2,'{"type":"answer","values":{"row":"4, -1, -1"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["4","-1","-1"]}}',0,0,1797735876938,NULL,4,2,1);
INSERT INTO "moves" VALUES('DJxbQFrxZF1Kjs8x',3,'{"type":"answer","values":{"x1":"4","x2":"0","value":"12"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"4","x2":"0","value":"12"}}',0,0,1797735876946,NULL,6,3,0);
INSERT INTO "moves" VALUES('HjKFldNwAm8nkIZT',1,'{"type":"pivot","enter":"x0","leave":"w3"}',1,'ok','step',NULL,'auxiliary_pivot',NULL,1,NULL,NULL,0,0,1797735877594,2,2,1,2);
INSERT INTO "moves" VALUES('HjKFldNwAm8nkIZT',2,'{"type":"pivot","enter":"x2","leave":"x0"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735877600,1,4,2,1);
INSERT INTO "moves" VALUES('HjKFldNwAm8nkIZT',3,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797735877606,NULL,6,3,0);
INSERT INTO "moves" VALUES('MbbfhWCRxXje6s6U',1,'{"type":"pivot","enter":"x1","leave":"w2"}',0,'not_tightest',NULL,'mistake','ratio_test','largest_ratio',1,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w2"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/2",null]]]}],["message","{either}",{"either":["wording",[["message","You took the largest ratio, or had the ratios upside down. Divide by the coefficient, and take the least.",{}],["message","You took the largest ratio, or had the ratios upside down. Divide each right-hand side by the entry in the pivot column. The pivot row has the least.",{}],null]]}]]," "," "]}]',NULL,1,0,1797735876417,NULL,0,0,0);
INSERT INTO "moves" VALUES('MbbfhWCRxXje6s6U',2,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,1,0,1797735876426,2,1,1,2);
INSERT INTO "moves" VALUES('MbbfhWCRxXje6s6U',3,'{"type":"pivot","enter":"x3","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,1,0,1797735876435,1,3,2,1);
INSERT INTO "moves" VALUES('MbbfhWCRxXje6s6U',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,1,0,1797735876443,NULL,5,3,0);
INSERT INTO "moves" VALUES('NKRLYGxd1Z8KLULi',1,'{"type":"hint"}',1,'hint',NULL,'hint','solving_a_row',NULL,1,NULL,NULL,0,1,1797735877202,NULL,0,0,0);
INSERT INTO "moves" VALUES('NKRLYGxd1Z8KLULi',2,'{"type":"hint"}',1,'hint',NULL,'hint','solving_a_row',NULL,0,NULL,NULL,0,2,1797735877209,NULL,0,0,0);
INSERT INTO "moves" VALUES('NKRLYGxd1Z8KLULi',3,'{"type":"hint"}',1,'hint',NULL,'hint','solving_a_row',NULL,0,NULL,NULL,0,3,1797735877216,NULL,0,0,0);
INSERT INTO "moves" VALUES('NKRLYGxd1Z8KLULi',4,'{"type":"answer","values":{"row":"4, -1/2, -1"}}',1,'ok','step',NULL,'solving_a_row',NULL,0,NULL,'{"stage":"solving","answer":{"row":["4","-1/2","-1"]}}',0,3,1797735877226,NULL,0,1,1);
INSERT INTO "moves" VALUES('NKRLYGxd1Z8KLULi',5,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,1,NULL,NULL,0,4,1797735877233,NULL,0,1,1);
INSERT INTO "moves" VALUES('NKRLYGxd1Z8KLULi',6,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,0,5,1797735877240,NULL,0,1,1);
INSERT INTO "moves" VALUES('NKRLYGxd1Z8KLULi',7,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,0,6,1797735877247,NULL,0,1,1);
INSERT INTO "moves" VALUES('NKRLYGxd1Z8KLULi',8,'{"type":"answer","values":{"row":"5, 1/2, -2"}}',1,'ok','step',NULL,'pivot_arithmetic',NULL,0,NULL,'{"stage":"row2","answer":{"row":["5","1/2","-2"]}}',0,6,1797735877258,NULL,0,2,1);
INSERT INTO "moves" VALUES('OdoGi1aTFVXHvpYV',1,'{"type":"pivot","enter":"x0","leave":"w2","ratios":{"w2":"5","w3":"5"}}',1,'ok','step',NULL,'auxiliary_pivot',NULL,1,NULL,NULL,0,0,1797735877642,2,2,1,2);
INSERT INTO "moves" VALUES('OdoGi1aTFVXHvpYV',2,'{"type":"pivot","enter":"x3","leave":"x0","ratios":{"w1":"6","x0":"5"}}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735877648,1,4,2,1);
INSERT INTO "moves" VALUES('OdoGi1aTFVXHvpYV',3,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797735877654,NULL,6,3,0);
INSERT INTO "moves" VALUES('TE4k1f2AFxKPtLLk',1,'{"type":"pivot","enter":"x2","leave":"a2"}',1,'ok','step','shown','ratio_test',NULL,0,NULL,NULL,0,0,1797735875586,NULL,0,1,1);
INSERT INTO "moves" VALUES('UWQq6BAFZo5gURNG',1,'{"type":"hint"}',1,'hint',NULL,'hint','adding_constraints',NULL,1,NULL,NULL,0,1,1797735877343,NULL,0,0,0);
INSERT INTO "moves" VALUES('UWQq6BAFZo5gURNG',2,'{"type":"hint"}',1,'hint',NULL,'hint','adding_constraints',NULL,0,NULL,NULL,0,2,1797735877349,NULL,0,0,0);
INSERT INTO "moves" VALUES('UWQq6BAFZo5gURNG',3,'{"type":"hint"}',1,'hint',NULL,'hint','adding_constraints',NULL,0,NULL,NULL,0,3,1797735877356,NULL,0,0,0);
INSERT INTO "moves" VALUES('UWQq6BAFZo5gURNG',4,'{"type":"answer","values":{"sum":"10, 7, 58"}}',1,'ok','step',NULL,'adding_constraints',NULL,0,NULL,'{"stage":"adding","answer":{"sum":["10","7","58"]}}',0,3,1797735877363,NULL,0,1,1);
INSERT INTO "moves" VALUES('UWQq6BAFZo5gURNG',5,'{"type":"hint"}',1,'hint',NULL,'hint','multipliers',NULL,1,NULL,NULL,0,4,1797735877370,NULL,0,1,1);
INSERT INTO "moves" VALUES('UWQq6BAFZo5gURNG',6,'{"type":"hint"}',1,'hint',NULL,'hint','multipliers',NULL,0,NULL,NULL,0,5,1797735877375,NULL,0,1,1);
INSERT INTO "moves" VALUES('UWQq6BAFZo5gURNG',7,'{"type":"hint"}',1,'hint',NULL,'hint','multipliers',NULL,0,NULL,NULL,0,6,1797735877381,NULL,0,1,1);
INSERT INTO "moves" VALUES('UWQq6BAFZo5gURNG',8,'{"type":"answer","values":{"bounds":"yes"}}',1,'ok','step',NULL,'multipliers',NULL,0,NULL,'{"stage":"bounding","answer":{"bounds":"yes"}}',0,6,1797735877389,NULL,0,2,1);
INSERT INTO "moves" VALUES('aTWKzX6hVpsmzoO0',1,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,1,NULL,NULL,0,1,1797735875673,NULL,0,0,0);
INSERT INTO "moves" VALUES('aTWKzX6hVpsmzoO0',2,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,0,NULL,NULL,0,2,1797735875684,NULL,0,0,0);
INSERT INTO "moves" VALUES('aTWKzX6hVpsmzoO0',3,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,0,NULL,NULL,0,3,1797735875691,NULL,0,0,0);
INSERT INTO "moves" VALUES('aTWKzX6hVpsmzoO0',4,'{"type":"answer","values":{"row1":"surplus+artificial","row2":"artificial","row3":"slack"}}',1,'ok','step',NULL,'added_variables',NULL,0,NULL,'{"stage":"variables","answer":{"row1":"surplus+artificial","row2":"artificial","row3":"slack"}}',0,3,1797735875701,NULL,0,1,1);
INSERT INTO "moves" VALUES('aTWKzX6hVpsmzoO0',5,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,1,NULL,NULL,0,4,1797735875709,NULL,0,1,1);
INSERT INTO "moves" VALUES('aTWKzX6hVpsmzoO0',6,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,0,NULL,NULL,0,5,1797735875718,NULL,0,1,1);
INSERT INTO "moves" VALUES('aTWKzX6hVpsmzoO0',7,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,0,NULL,NULL,0,6,1797735875726,NULL,0,1,1);
INSERT INTO "moves" VALUES('aTWKzX6hVpsmzoO0',8,'{"type":"answer","values":{"objective":"3M-3, 3M-2, -M, 9M"}}',1,'ok','step','solved','clearing',NULL,0,NULL,'{"stage":"objective","answer":{"objective":[["3","-3"],["3","-2"],["-1","0"],["9","0"]]}}',0,6,1797735875735,NULL,0,2,0);
INSERT INTO "moves" VALUES('cRz0fAnoXEh7yK6i',1,'{"type":"answer","values":{"row":"9, -1, -1"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["9","-1","-1"]}}',0,0,1797735877560,2,2,1,2);
INSERT INTO "moves" VALUES('cRz0fAnoXEh7yK6i',2,'{"type":"answer","values":{"row":"12, -1, -2"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["12","-1","-2"]}}',0,0,1797735877571,1,4,2,1);
INSERT INTO "moves" VALUES('cRz0fAnoXEh7yK6i',3,'{"type":"answer","values":{"x1":"9","x2":"0","value":"36"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"9","x2":"0","value":"36"}}',0,0,1797735877580,NULL,6,3,0);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',1,'{"type":"pivot","enter":"s2","leave":"a2"}',0,'not_improving',NULL,'mistake','column','tableau_sign',1,'["message","{all}",{"all":["series",[["message","The {objective_coefficient} of {first} is {gain}, so letting it grow cannot improve {goal}.",{"first":["name","s2"],"gain":["gain",["-1","0"],-1,false],"goal":["message","{zeta}",{}]}],["message","{either}",{"either":["wording",[["message","In a dictionary, the variable that enters needs a positive one.",{}],["message","The pivot column needs a {improving} one, and most books take the most {improving} entry.",{"improving":["message","{improving_minimum}",{}]}],null]]}]]," "," "]}]',NULL,1,0,1797735875448,NULL,0,0,0);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,1,1797735875456,NULL,0,0,0);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,2,1797735875464,NULL,0,0,0);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',4,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,3,1797735875472,NULL,0,0,0);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',5,'{"type":"pivot","enter":"x1","leave":"a1"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,1,3,1797735875480,NULL,0,0,0);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',6,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,1,NULL,NULL,1,4,1797735875489,NULL,0,0,0);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',7,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,1,5,1797735875499,NULL,0,0,0);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',8,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,1,6,1797735875509,NULL,0,0,0);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',9,'{"type":"fill","table":[["2M+4","-7/3M+4/3","5/3M+1/3","-M"],["1","1/3","1/3","0"],["2","-4/3","5/3","-1"],["3","-1/3","5/3","0"]]}',1,'ok','step',NULL,'pivot_arithmetic',NULL,0,NULL,NULL,1,6,1797735875520,NULL,0,1,1);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',10,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,1,7,1797735875528,NULL,0,1,1);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',11,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,8,1797735875538,NULL,0,1,1);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',12,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,9,1797735875546,NULL,0,1,1);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',13,'{"type":"pivot","enter":"x2","leave":"a2"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,1,9,1797735875554,NULL,0,1,1);
INSERT INTO "moves" VALUES('ewRcCyqeTciv65CK',14,'{"type":"fill","table":[["1","1","1","1"],["1","1","1","1"],["1","1","1","1"],["1","1","1","1"]],"layout":"cj-zj"}',0,'wrong_cells',NULL,'mistake','pivot_arithmetic','arithmetic',1,'["message","13 numbers are wrong: {found}; and 10 more.",{"found":["series",[["message","{where} is not right",{"where":["message","the {constant} in {row}",{"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {z}",{"z":["symbol","z_j"]}]]]}]}]}],["message","{where} is not right",{"where":["message","{either}",{"either":["wording",[["message","the coefficient of ${x}$ in {row}",{"x":["series",[["name","a1"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],["message","the entry under ${x}$ in {row}",{"x":["series",[["name","a1"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],null]]}]}],["message","{where} is not right",{"where":["message","{either}",{"either":["wording",[["message","the coefficient of ${x}$ in {row}",{"x":["series",[["name","a2"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],["message","the entry under ${x}$ in {row}",{"x":["series",[["name","a2"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],null]]}]}]],"; ","; "]}]','{"faults":[[0,0,"arithmetic"],[0,1,"arithmetic"],[0,2,"arithmetic"],[0,3,"arithmetic"],[1,0,"not_updated"],[1,1,"arithmetic"],[1,2,"arithmetic"],[1,3,"arithmetic"],[2,0,"arithmetic"],[2,1,"arithmetic"],[2,2,"missed_division"],[2,3,"missed_division"],[3,2,"sign"]]}',2,9,1797735875566,NULL,0,1,1);
INSERT INTO "moves" VALUES('gidVwq4KS2LkwBlD',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797735876513,NULL,0,0,0);
INSERT INTO "moves" VALUES('gidVwq4KS2LkwBlD',2,'{"type":"pivot","enter":"x2","leave":"w1","ratios":{"w1":"0"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,1,1797735876524,2,1,1,2);
INSERT INTO "moves" VALUES('gidVwq4KS2LkwBlD',3,'{"type":"pivot","enter":"x1","leave":"x2","ratios":{"x2":"0","w2":"0"}}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,1,1797735876533,1,3,2,1);
INSERT INTO "moves" VALUES('gidVwq4KS2LkwBlD',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,1,1797735876542,NULL,5,3,0);
INSERT INTO "moves" VALUES('oQ04QkENGuhTPXBU',1,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,1,NULL,NULL,0,1,1797735875601,NULL,0,0,0);
INSERT INTO "moves" VALUES('oQ04QkENGuhTPXBU',2,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,2,1797735875609,NULL,0,0,0);
INSERT INTO "moves" VALUES('oQ04QkENGuhTPXBU',3,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,3,1797735875617,NULL,0,0,0);
INSERT INTO "moves" VALUES('oQ04QkENGuhTPXBU',4,'{"type":"flip","variable":"x2","ratios":{"w1":"5"}}',1,'ok','step',NULL,'bounded_ratio_test',NULL,0,NULL,NULL,0,3,1797735875624,NULL,0,1,1);
INSERT INTO "moves" VALUES('oQ04QkENGuhTPXBU',5,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,1,NULL,NULL,0,4,1797735875632,NULL,0,1,1);
INSERT INTO "moves" VALUES('oQ04QkENGuhTPXBU',6,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,5,1797735875639,NULL,0,1,1);
INSERT INTO "moves" VALUES('oQ04QkENGuhTPXBU',7,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,6,1797735875647,NULL,0,1,1);
INSERT INTO "moves" VALUES('oQ04QkENGuhTPXBU',8,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"2"}}',1,'ok','step',NULL,'bounded_ratio_test',NULL,0,NULL,NULL,0,6,1797735875655,NULL,0,2,1);
INSERT INTO "moves" VALUES('ohvDXLDSH1inqnjW',1,'{"type":"answer","values":{"row":"6, -3, -3"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["6","-3","-3"]}}',0,0,1797735877454,2,2,1,2);
INSERT INTO "moves" VALUES('ohvDXLDSH1inqnjW',2,'{"type":"answer","values":{"row":"7, -3, -1"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["7","-3","-1"]}}',0,0,1797735877463,1,4,2,1);
INSERT INTO "moves" VALUES('ohvDXLDSH1inqnjW',3,'{"type":"answer","values":{"x1":"2","x2":"0","value":"10"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"2","x2":"0","value":"10"}}',0,0,1797735877472,NULL,6,3,0);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797735875313,NULL,0,0,0);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797735875320,NULL,0,0,0);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797735875326,NULL,0,0,0);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',4,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"4","w2":"5"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797735875333,NULL,0,1,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',5,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,4,1797735875339,NULL,0,1,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',6,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,5,1797735875345,NULL,0,1,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',7,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,6,1797735875352,NULL,0,1,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',8,'{"type":"pivot","enter":"x2","leave":"w2","ratios":{"x1":"40/7","w2":"10/3"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,6,1797735875359,NULL,0,2,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',9,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,1,NULL,NULL,0,7,1797735875367,NULL,0,2,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',10,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,0,NULL,NULL,0,8,1797735875373,NULL,0,2,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',11,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,0,NULL,NULL,0,9,1797735875379,NULL,0,2,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',12,'{"type":"branch","variable":"x1","value":"5/3"}',1,'ok','step',NULL,'branch',NULL,0,NULL,NULL,0,9,1797735875386,NULL,0,3,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',13,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,1,NULL,NULL,0,10,1797735875394,NULL,0,3,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',14,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,0,NULL,NULL,0,11,1797735875403,NULL,0,3,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',15,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,0,NULL,NULL,0,12,1797735875411,NULL,0,3,1);
INSERT INTO "moves" VALUES('rniCtgRsmoLqjBPh',16,'{"type":"pivot","enter":"w1","leave":"w3","ratios":{"w1":"5"}}',1,'ok','step',NULL,'dual_ratio_test',NULL,0,NULL,NULL,0,12,1797735875419,NULL,0,4,1);
INSERT INTO "moves" VALUES('twFnFnzmepbnUnHR',1,'{"type":"answer","values":{"row":"6, -2, -2"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["6","-2","-2"]}}',0,0,1797735876882,NULL,2,1,1);
INSERT INTO "moves" VALUES('twFnFnzmepbnUnHR',2,'{"type":"answer","values":{"row":"8, -2, -1"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["8","-2","-1"]}}',0,0,1797735876891,NULL,4,2,1);
INSERT INTO "moves" VALUES('twFnFnzmepbnUnHR',3,'{"type":"answer","values":{"x1":"3","x2":"0","value":"18"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"3","x2":"0","value":"18"}}',0,0,1797735876901,NULL,6,3,0);
INSERT INTO "moves" VALUES('wmQ9uUMNZDV7cRQz',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797735875240,NULL,0,0,0);
INSERT INTO "moves" VALUES('wmQ9uUMNZDV7cRQz',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797735875247,NULL,0,0,0);
INSERT INTO "moves" VALUES('wmQ9uUMNZDV7cRQz',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797735875254,NULL,0,0,0);
INSERT INTO "moves" VALUES('wmQ9uUMNZDV7cRQz',4,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"5/2","w2":"11/4","w3":"8/3"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797735875261,NULL,0,1,1);
INSERT INTO "moves" VALUES('wmQ9uUMNZDV7cRQz',5,'{"type":"pivot","enter":"x3","leave":"w3","ratios":{"w3":"2","x1":"0.2"}}',0,'wrong_ratios',NULL,'mistake','ratio_test','ratio_inverted',1,'["message","{all}",{"all":["series",[["message","The ratio is upside down for {these}. It is the {constant} divided by the size of the {coefficient}.",{"these":["series",[["name","x1"]]," and ",", "]}],["message","The ratio is not right for {these}. It is the {constant} divided by the size of the {coefficient}.",{"these":["series",[["name","w3"]]," and ",", "]}],["message","Mend that, then choose again.",{}]]," "," "]}]','{"faults":[[0,0,"ratio_inverted"],[2,0,"wrong_quotient"]]}',1,3,1797735875431,NULL,0,1,1);
CREATE TABLE sessions (
	id VARCHAR(32) NOT NULL,
	owner VARCHAR(64) NOT NULL,
	title TEXT NOT NULL,
	setup TEXT NOT NULL,
	practice_set VARCHAR(64),
	place INTEGER,
	created_at BIGINT NOT NULL, is_kept BOOLEAN DEFAULT 0 NOT NULL,
	PRIMARY KEY (id)
);
INSERT INTO "sessions" VALUES('wmQ9uUMNZDV7cRQz','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','A first example','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A first example","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735875229,0);
INSERT INTO "sessions" VALUES('2O8RZtKQYbdqBj90','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','A network','{"activity":"network","problem":{"c":["9","-32","1","-21","-74","-65","5","-9"],"A":[["0","0","0","0","-1","-1","0","0"],["1","0","0","0","0","0","1","0"],["-1","-1","1","0","-1","-1","0","0"],["1","1","-1","0","1","1","1","1"],["0","-1","0","-1","0","-1","0","-1"],["0","1","0","1","0","1","0","0"]],"b":["6","6","6","3","3","2"],"constant":"-1175","variables":[["x[a,c]","z[a,c]",1],["x[a,e]","z[a,e]",3],["x[b,a]","z[b,a]",4],["x[b,e]","z[b,e]",6],["x[d,b]","z[d,b]",7],["x[d,e]","z[d,e]",8],["x[f,c]","z[f,c]",11],["x[f,g]","z[f,g]",12]],"slacks":[["x[a,d]","z[a,d]",2],["x[b,c]","z[b,c]",5],["x[f,a]","z[f,a]",9],["x[f,b]","z[f,b]",10],["x[g,b]","z[g,b]",13],["x[g,e]","z[g,e]",14]],"symbols":[],"source":null,"given_as_dictionary":true,"start":[],"network":{"nodes":[["a","0",[190,0]],["b","0",[300,290]],["c","-6",[170,170]],["d","-6",[390,160]],["e","-2",[600,110]],["f","9",[0,330]],["g","5",[470,420]]],"arcs":[["a","c","48"],["a","d","28"],["a","e","10"],["b","a","7"],["b","c","65"],["b","e","7"],["d","b","38"],["d","e","15"],["f","a","56"],["f","b","48"],["f","c","108"],["f","g","24"],["g","b","33"],["g","e","19"]],"tree":[1,4,8,9,12,13]}},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A network","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735875267,0);
INSERT INTO "sessions" VALUES('rniCtgRsmoLqjBPh','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','Branch and bound','{"activity":"integer","problem":{"c":["17","12"],"A":[["10","7"],["1","1"]],"b":["40","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"17","x2":"12"},"constant":"0","variables":[["x1","0",null,true],["x2","0",null,true]],"constraints":[[{"x1":"10","x2":"7"},null,"40",""],[{"x1":"1","x2":"1"},null,"5",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"40"],[1,1,"5"]]},"given_as_dictionary":false,"start":[]},"method":"branch-and-bound","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Branch and bound","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735875307,0);
INSERT INTO "sessions" VALUES('ewRcCyqeTciv65CK','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','The Big-M method','{"activity":"tableaus","problem":{"c":["-4","-1"],"A":[["3","1"],["-3","-1"],["-4","-3"],["1","2"]],"b":["3","-3","-6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"4","x2":"1"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"3","x2":"1"},"3","3",""],[{"x1":"4","x2":"3"},"6",null,""],[{"x1":"1","x2":"2"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"3"],[0,-1,"3"],[1,-1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"big-m","rule":null,"mode":"practice","arithmetic":"dictionary","seed":"","title":"The Big-M method","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735875439,0);
INSERT INTO "sessions" VALUES('TE4k1f2AFxKPtLLk','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','Two phases with artificials','{"activity":"tableaus","problem":{"c":["-4","-1"],"A":[["3","1"],["-3","-1"],["-4","-3"],["1","2"]],"b":["3","-3","-6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"4","x2":"1"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"3","x2":"1"},"3","3",""],[{"x1":"4","x2":"3"},"6",null,""],[{"x1":"1","x2":"2"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"3"],[0,-1,"3"],[1,-1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"artificial","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Two phases with artificials","notes":[],"basis":["x1","a2","s3"],"version":1,"on_path":null}',NULL,NULL,1797735875575,0);
INSERT INTO "sessions" VALUES('oQ04QkENGuhTPXBU','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','A bound flip','{"activity":"bounded","problem":{"c":["2","3"],"A":[["1","2"],["1","0"],["0","1"]],"b":["10","6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"2","x2":"3"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"1","x2":"2"},null,"10",""],[{"x1":"1"},null,"6",""],[{"x2":"1"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"10"],[1,1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"bounded","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A bound flip","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735875594,0);
INSERT INTO "sessions" VALUES('aTWKzX6hVpsmzoO0','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','Set up the tableau','{"activity":"set-up","problem":{"c":["-3","-2"],"A":[["-1","-2"],["2","1"],["-2","-1"],["3","-1"]],"b":["-4","5","-5","6"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"3","x2":"2"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"1","x2":"2"},"4",null,""],[{"x1":"2","x2":"1"},"5","5",""],[{"x2":"1","x1":"-3"},"-6",null,""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,-1,"4"],[1,1,"5"],[1,-1,"5"],[2,-1,"-6"]]},"given_as_dictionary":false,"start":[]},"method":"set-up","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Set up the tableau","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735875665,0);
INSERT INTO "sessions" VALUES('MbbfhWCRxXje6s6U','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735876385,0);
INSERT INTO "sessions" VALUES('iE8mO0VLZBRlm92j','homework','Problem 2: Write the dual','{"activity":"duality","problem":{"c":["-5","-6","-5"],"A":[["1","1","1"],["-1","-1","-1"],["-2","3","1"],["0","-3","-1"]],"b":["5","-5","5","-4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6],["w4","y4",7]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"5","x2":"6","x3":"5"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false],["x3","0",null,false]],"constraints":[[{"x1":"1","x2":"1","x3":"1"},"5","5",""],[{"x1":"-2","x2":"3","x3":"1"},null,"5",""],[{"x2":"3","x3":"1"},"4",null,""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}],["0",{"x3":1}]],"sides":[[0,1,"5"],[0,-1,"5"],[1,1,"5"],[2,-1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"write-dual","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Write the dual","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735876385,0);
INSERT INTO "sessions" VALUES('gidVwq4KS2LkwBlD','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["2","3"],"A":[["1","2"],["1","0"]],"b":["0","0"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735876502,0);
INSERT INTO "sessions" VALUES('06NJuW5kv70j5rHi','homework','Problem 2: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735876502,0);
INSERT INTO "sessions" VALUES('78dyhuKsmHHwXaZZ','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["4","4"],"A":[["-1","-2"],["2","1"]],"b":["0","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735876561,0);
INSERT INTO "sessions" VALUES('twFnFnzmepbnUnHR','0d86efb2f71d0cdf1deacd18b21b021a999cb6a2e8e941f45102919f32a420b5','Slack variables and dictionaries, problem 1','{"activity":"slacks","problem":{"c":["6","5"],"A":[["2","2"],["2","1"]],"b":["6","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 1","notes":[],"basis":[],"version":1,"on_path":["slacks","cues",null,0]}','path',1,1797735876871,0);
INSERT INTO "sessions" VALUES('DJxbQFrxZF1Kjs8x','0d86efb2f71d0cdf1deacd18b21b021a999cb6a2e8e941f45102919f32a420b5','Slack variables and dictionaries, problem 2','{"activity":"slacks","problem":{"c":["3","2"],"A":[["1","3"],["1","1"]],"b":["12","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 2","notes":[],"basis":[],"version":1,"on_path":["slacks","alone",null,1]}','path',2,1797735876915,0);
INSERT INTO "sessions" VALUES('99qXhPrRL63LC7qJ','0d86efb2f71d0cdf1deacd18b21b021a999cb6a2e8e941f45102919f32a420b5','The simplex method, problem 1','{"activity":"pivoting","problem":{"c":["-5","3","0"],"A":[["1","1","-1"],["1","0","1"],["-1","0","1"]],"b":["6","2","1"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The simplex method, problem 1","notes":[],"basis":[],"version":1,"on_path":["primal","cues",null,0]}','path',3,1797735876958,0);
INSERT INTO "sessions" VALUES('5L24nudId7nWa7zc','0d86efb2f71d0cdf1deacd18b21b021a999cb6a2e8e941f45102919f32a420b5','The simplex method, problem 2','{"activity":"pivoting","problem":{"c":["1","6","5"],"A":[["1","2","0"],["2","1","1"],["-1","1","-2"]],"b":["5","3","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The simplex method, problem 2","notes":[],"basis":[],"version":1,"on_path":["primal","alone","smallest_constant",0]}','path',4,1797735877048,0);
INSERT INTO "sessions" VALUES('099eZD17x2QuHLeg','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','A first example','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"few","seed":"","title":"A first example","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735877065,0);
INSERT INTO "sessions" VALUES('6c56FyVyxXJUjKlx','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','A workshop','{"activity":"linear-program","problem":{"c":["3","2"],"A":[["2","1"],["1","1"]],"b":["10","7"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"linear-program","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"A workshop","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735877117,0);
INSERT INTO "sessions" VALUES('NKRLYGxd1Z8KLULi','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','One pivot by substitution','{"activity":"substitution","problem":{"c":["3","2"],"A":[["2","2"],["1","3"]],"b":["8","9"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"substitution","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"One pivot by substitution","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735877192,0);
INSERT INTO "sessions" VALUES('C2KP1TqjaWlpDLHz','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','The ratio test','{"activity":"ratio-test","problem":{"c":["-1","3","-2"],"A":[["1","1","2"],["2","-1","1"],["1","4","-1"]],"b":["6","3","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"ratio-test","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The ratio test","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735877266,0);
INSERT INTO "sessions" VALUES('UWQq6BAFZo5gURNG','d9c0bf4ad5aa3f1d98ee40e4d08a8759c221dc6d93e187b4560e71e859eff6d7','Bounds from the constraints','{"activity":"dual-bound","problem":{"c":["3","2"],"A":[["2","1"],["1","1"]],"b":["10","7"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"dual-bound","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Bounds from the constraints","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735877336,0);
INSERT INTO "sessions" VALUES('1b9tF1XhvTp6Mn42','b0e7e5bc4aca9695eef4360c09a5ff7bd3091791be2fba3d2fbcaccd681d1552','Two variables','{"activity":"pivoting","problem":{"c":["3","2"],"A":[["-1","3"],["1","1"],["2","-1"]],"b":["12","8","10"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Two variables","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735877398,1);
INSERT INTO "sessions" VALUES('ohvDXLDSH1inqnjW','homework','Slack variables and dictionaries, problem 1','{"activity":"slacks","problem":{"c":["5","2"],"A":[["3","3"],["3","1"]],"b":["6","7"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 1","notes":[],"basis":[],"version":1,"on_path":["slacks","cues",null,0]}',NULL,NULL,1797735877434,0);
INSERT INTO "sessions" VALUES('9FoNDVUbhzzHbGMS','homework','The two-phase method, problem 1','{"activity":"pivoting","problem":{"c":["-6","-6","6"],"A":[["0","-1","2"],["1","0","-1"],["-1","-2","-2"]],"b":["-6","2","-5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"two-phase","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The two-phase method, problem 1","notes":[],"basis":[],"version":1,"on_path":["two-phase","cues",null,0]}',NULL,NULL,1797735877434,0);
INSERT INTO "sessions" VALUES('cRz0fAnoXEh7yK6i','homework','Slack variables and dictionaries, problem 2','{"activity":"slacks","problem":{"c":["4","2"],"A":[["1","1"],["1","2"]],"b":["9","12"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 2","notes":[],"basis":[],"version":1,"on_path":["slacks","alone",null,1]}',NULL,NULL,1797735877536,0);
INSERT INTO "sessions" VALUES('HjKFldNwAm8nkIZT','homework','The two-phase method, problem 2','{"activity":"pivoting","problem":{"c":["4","-4","-4"],"A":[["1","1","1"],["0","-1","0"],["1","-1","2"]],"b":["5","-2","-3"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"two-phase","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The two-phase method, problem 2","notes":[],"basis":[],"version":1,"on_path":["two-phase","alone","first_x0_pivot",0]}',NULL,NULL,1797735877536,0);
INSERT INTO "sessions" VALUES('OdoGi1aTFVXHvpYV','homework','The two-phase method, problem 3','{"activity":"pivoting","problem":{"c":["2","-5","-1"],"A":[["-1","2","0"],["2","0","-1"],["0","2","-1"]],"b":["1","-5","-5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"two-phase","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"The two-phase method, problem 3","notes":[],"basis":[],"version":1,"on_path":["two-phase","ratios",null,0.5]}',NULL,NULL,1797735877618,0);
CREATE TABLE sign_ins (
	token_hash VARCHAR(64) NOT NULL,
	instructor_id INTEGER,
	student_id VARCHAR(32),
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (token_hash),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
CREATE TABLE students (
	id VARCHAR(32) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	place INTEGER NOT NULL,
	person TEXT NOT NULL,
	link VARCHAR(64) NOT NULL,
	preview_for INTEGER, is_dropped BOOLEAN DEFAULT 0 NOT NULL, is_self_enrolled BOOLEAN DEFAULT 0 NOT NULL,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE,
	UNIQUE (link),
	FOREIGN KEY(preview_for) REFERENCES instructors (id) ON DELETE CASCADE
);
INSERT INTO "students" VALUES('hPpYpNddzetrSbmE','jH0792pRrat44U5t',1,'{"name":"Müller, Zoë","username":"s1","number":"007","lms_id":"101","section":"A"}','miJZpf73sxwnSCJ45pDwSKHM',NULL,0,0);
INSERT INTO "students" VALUES('a0tCOSTa0d3AsCSG','jH0792pRrat44U5t',2,'{"name":"=1+1","username":"s2","number":"008","lms_id":"102","section":"A"}','05sxEh5JxbyYirbUUrlNTrw9',NULL,0,0);
INSERT INTO "students" VALUES('xQdJegriztdlPpr7','jH0792pRrat44U5t',3,'{"name":"<b>Third</b>","username":"s3","number":"009","lms_id":"103","section":"B"}','JMH42ymxP3HfyotVVChPCfEp',NULL,1,0);
CREATE TABLE teaching (
	instructor_id INTEGER NOT NULL,
	course_id VARCHAR(32) NOT NULL, role VARCHAR(16) DEFAULT 'owner' NOT NULL,
	PRIMARY KEY (instructor_id, course_id),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE,
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "teaching" VALUES(1,'jH0792pRrat44U5t','owner');
INSERT INTO "teaching" VALUES(2,'jH0792pRrat44U5t','assistant');
CREATE TABLE usage (
	counter VARCHAR(64) NOT NULL,
	amount BIGINT NOT NULL,
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (counter)
);
CREATE TABLE votes (
	code VARCHAR(16) NOT NULL,
	voter VARCHAR(64) NOT NULL,
	move TEXT NOT NULL,
	PRIMARY KEY (code, voter),
	FOREIGN KEY(code) REFERENCES lectures (code) ON DELETE CASCADE
);
CREATE UNIQUE INDEX sessions_of_a_set ON sessions (owner, practice_set, place);
CREATE INDEX ix_students_course_id ON students (course_id);
CREATE INDEX ix_assignments_course_id ON assignments (course_id);
CREATE INDEX ix_sign_ins_expires_at ON sign_ins (expires_at);
CREATE INDEX ix_sign_ins_student_id ON sign_ins (student_id);
CREATE INDEX ix_guesses_counter ON guesses (counter);
CREATE INDEX ix_guesses_expires_at ON guesses (expires_at);
CREATE INDEX ix_usage_expires_at ON usage (expires_at);
CREATE INDEX solving_moves ON moves (session_id, revision) WHERE mark = 'solved';
CREATE INDEX early_mistakes ON moves (session_id, slip) WHERE mark = 'mistake' AND mistakes <= 50;
CREATE INDEX ix_attempts_student_id ON attempts (student_id);
CREATE INDEX ix_changes_student_id ON changes (student_id);
CREATE INDEX ix_changes_course_id ON changes (course_id);
CREATE INDEX ix_mail_state ON mail (state);
COMMIT;
