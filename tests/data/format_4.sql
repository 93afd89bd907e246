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
INSERT INTO "adjustments" VALUES('QKPCQ7lAiLKxgpj5','9v5h4St6sVGaKpT9',NULL,NULL,'',15);
INSERT INTO "adjustments" VALUES('QKPCQ7lAiLKxgpj5','UtTYtWryzngBLbQa',NULL,1.0,'Oral',0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('4');
CREATE TABLE assignments (
	id VARCHAR(32) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	definition TEXT NOT NULL,
	secret VARCHAR(64) NOT NULL, own_problems TEXT DEFAULT '[]' NOT NULL, weight DOUBLE,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "assignments" VALUES('qLTED78MMy9PmTp4','XWlplE7FajpvjzMV','{"title":"Week 2","due":"2099-01-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"scoring":"penalties","time_limit":null,"instructions":"","parts":[{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":2.0,"instructions":"","tries":1,"void":null,"stands_in_for":null},{"kind":"write-dual","problem":null,"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":null,"stands_in_for":null}]}','530e540ec8d1b806e1cb1404c791051dfffdabd5751730c520a39d94fc10fe14','["{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1}", null]',NULL);
INSERT INTO "assignments" VALUES('QKPCQ7lAiLKxgpj5','XWlplE7FajpvjzMV','{"title":"Quiz","due":"2099-02-01T00:00:00Z","opens":null,"late_credit":0.5,"penalty":0.1,"floor":0.5,"scoring":"steps","time_limit":30,"instructions":"","parts":[{"kind":"primal","problem":null,"count":1,"rows":2,"columns":2,"nodes":6,"difficulty":"easy","outcome":null,"method":null,"rule":null,"hints":true,"cues":false,"arithmetic":"ratios","points":1.0,"instructions":"On paper","tries":2,"void":null,"stands_in_for":null},{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":"left-out","stands_in_for":null},{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":3.0,"instructions":"","tries":1,"void":null,"stands_in_for":2}]}','be68c8232f1490f475b4c30dc28e3aad315163b45edd0aebccbf7ed692cf246a','[null, "{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1}", "{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1}"]',2.0);
CREATE TABLE "attempts" (
	assignment_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32) NOT NULL,
	place INTEGER NOT NULL,
	try_number INTEGER NOT NULL,
	session_id VARCHAR(32) NOT NULL,
	opened_at BIGINT,
	PRIMARY KEY (assignment_id, student_id, place, try_number),
	FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE,
	UNIQUE (session_id),
	FOREIGN KEY(session_id) REFERENCES sessions (id) ON DELETE CASCADE
);
INSERT INTO "attempts" VALUES('qLTED78MMy9PmTp4','ZqaMCUZhIInwjGJ9',1,1,'Ft5mkQRC0CDCHIu5',1797725595211);
INSERT INTO "attempts" VALUES('qLTED78MMy9PmTp4','ZqaMCUZhIInwjGJ9',2,1,'Nf82VMWGx0JeTWKS',1797725595211);
INSERT INTO "attempts" VALUES('QKPCQ7lAiLKxgpj5','9v5h4St6sVGaKpT9',1,1,'C0U4snDBQpCDidKc',1797725595514);
INSERT INTO "attempts" VALUES('QKPCQ7lAiLKxgpj5','9v5h4St6sVGaKpT9',2,1,'giBfguHqHytju4tM',1797725595514);
INSERT INTO "attempts" VALUES('QKPCQ7lAiLKxgpj5','9v5h4St6sVGaKpT9',1,2,'ZawIXLx5vdn49GAH',1797725595700);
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
INSERT INTO "changes" VALUES(1,'XWlplE7FajpvjzMV','9v5h4St6sVGaKpT9',1797725595821,'teacher','QKPCQ7lAiLKxgpj5','Quiz','Regraded: 1.1667 of 2 → 1.8333 of 4.');
INSERT INTO "changes" VALUES(2,'XWlplE7FajpvjzMV',NULL,1797725595821,'teacher','QKPCQ7lAiLKxgpj5','Quiz','Part 2, voided: none → “left-out”. Part 3 was added, and the better of it and part 2 counts.');
INSERT INTO "changes" VALUES(3,'XWlplE7FajpvjzMV',NULL,1797725596230,'helper',NULL,'','helper is now an assistant.');
INSERT INTO "changes" VALUES(4,'XWlplE7FajpvjzMV','9v5h4St6sVGaKpT9',1797725596255,'helper','QKPCQ7lAiLKxgpj5','Quiz','Extra minutes: 0 → 15.');
INSERT INTO "changes" VALUES(5,'XWlplE7FajpvjzMV','UtTYtWryzngBLbQa',1797725596264,'helper','QKPCQ7lAiLKxgpj5','Quiz','Override: none → 1. Reason: none → “Oral”.');
INSERT INTO "changes" VALUES(6,'XWlplE7FajpvjzMV','UtTYtWryzngBLbQa',1797725596274,'teacher',NULL,'','Marked as dropped.');
INSERT INTO "changes" VALUES(7,'XWlplE7FajpvjzMV',NULL,1797725596289,'teacher','QKPCQ7lAiLKxgpj5','Quiz','Weight: its points → 2.');
INSERT INTO "changes" VALUES(8,'XWlplE7FajpvjzMV',NULL,1797725596289,'teacher',NULL,'','Lowest scores dropped: 0 → 1.');
CREATE TABLE courses (
	id VARCHAR(32) NOT NULL,
	title TEXT NOT NULL,
	time_zone VARCHAR(64) NOT NULL,
	join_code VARCHAR(16),
	created_at BIGINT NOT NULL, mail_domain TEXT DEFAULT '' NOT NULL, drop_lowest INTEGER DEFAULT '0' NOT NULL, lms_columns TEXT DEFAULT '' NOT NULL, has_class_list BOOLEAN DEFAULT 0 NOT NULL, book VARCHAR(32),
	PRIMARY KEY (id),
	UNIQUE (join_code)
);
INSERT INTO "courses" VALUES('XWlplE7FajpvjzMV','Tableaus','UTC',NULL,1797725594856,'example.edu',1,'',1,'taha');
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
INSERT INTO "instructors" VALUES(1,'teacher','teacher','$argon2id$v=19$m=65536,t=3,p=4$oCCvsuQSl4i/bVJO6wzkUg$ypNS5FmtpAU0vToyEL9U1kA4DYSUKfcSe+bwXlPd+Eo',1);
INSERT INTO "instructors" VALUES(2,'helper','helper','$argon2id$v=19$m=65536,t=3,p=4$fySFg4d30JkoWoWvDtxSqw$/KzwChMwZc8RlPBjzL7aMxwmqhKR4nxrinky9S5fllc',0);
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
INSERT INTO "invitations" VALUES('FVo7PDUc0KVyafdi','9c28e18085fb331642ab469660810cc4aa62301214efcf3e64a450a045cb7f8f','XWlplE7FajpvjzMV','instructor',1,1798330396312);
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
INSERT INTO "mail" VALUES('ZqaMCUZhIInwjGJ9','s1@example.edu','waiting',1797725596328,'');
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
INSERT INTO "moves" VALUES('C0U4snDBQpCDidKc',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797725595556,NULL,0,0,0);
INSERT INTO "moves" VALUES('C0U4snDBQpCDidKc',2,'{"type":"pivot","enter":"x2","leave":"w1","ratios":{"w1":"2","w2":"5/2"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,1,1797725595585,2,1,1,2);
INSERT INTO "moves" VALUES('C0U4snDBQpCDidKc',3,'{"type":"pivot","enter":"x1","leave":"w2","ratios":{"w2":"1/3"}}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,1,1797725595611,1,3,2,1);
INSERT INTO "moves" VALUES('C0U4snDBQpCDidKc',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,1,1797725595640,NULL,5,3,0);
INSERT INTO "moves" VALUES('ECj7D4p1KLN9z7ga',1,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,1,NULL,NULL,0,1,1797725593470,NULL,0,0,0);
INSERT INTO "moves" VALUES('ECj7D4p1KLN9z7ga',2,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,0,2,1797725593480,NULL,0,0,0);
INSERT INTO "moves" VALUES('ECj7D4p1KLN9z7ga',3,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,0,3,1797725593490,NULL,0,0,0);
INSERT INTO "moves" VALUES('ECj7D4p1KLN9z7ga',4,'{"type":"pivot","enter":"x[a,c]","leave":"x[f,b]","ratios":{"x[b,c]":"6","x[f,b]":"3"}}',1,'ok','step',NULL,'leaving_arc',NULL,0,NULL,NULL,0,3,1797725593499,NULL,0,1,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797725593524,NULL,0,0,0);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797725593532,NULL,0,0,0);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797725593540,NULL,0,0,0);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',4,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"4","w2":"5"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797725593550,NULL,0,1,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',5,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,4,1797725593560,NULL,0,1,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',6,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,5,1797725593570,NULL,0,1,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',7,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,6,1797725593578,NULL,0,1,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',8,'{"type":"pivot","enter":"x2","leave":"w2","ratios":{"x1":"40/7","w2":"10/3"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,6,1797725593588,NULL,0,2,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',9,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,1,NULL,NULL,0,7,1797725593598,NULL,0,2,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',10,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,0,NULL,NULL,0,8,1797725593608,NULL,0,2,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',11,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,0,NULL,NULL,0,9,1797725593616,NULL,0,2,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',12,'{"type":"branch","variable":"x1","value":"5/3"}',1,'ok','step',NULL,'branch',NULL,0,NULL,NULL,0,9,1797725593628,NULL,0,3,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',13,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,1,NULL,NULL,0,10,1797725593637,NULL,0,3,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',14,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,0,NULL,NULL,0,11,1797725593646,NULL,0,3,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',15,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,0,NULL,NULL,0,12,1797725593655,NULL,0,3,1);
INSERT INTO "moves" VALUES('FPBb9qzGnuziffGw',16,'{"type":"pivot","enter":"w1","leave":"w3","ratios":{"w1":"5"}}',1,'ok','step',NULL,'dual_ratio_test',NULL,0,NULL,NULL,0,12,1797725593662,NULL,0,4,1);
INSERT INTO "moves" VALUES('Ft5mkQRC0CDCHIu5',1,'{"type":"pivot","enter":"x1","leave":"w2"}',0,'not_tightest',NULL,'mistake','ratio_test','largest_ratio',1,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w2"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/2",null]]]}],["message","{either}",{"either":["wording",[["message","You took the largest ratio, which also happens if the ratios are upside down. Divide by the coefficient in the pivot’s own row and column, and take the least.",{}],["message","You took the largest ratio, which also happens if the ratios are upside down. Divide each right-hand side by the entry in the pivot column. The pivot row has the least.",{}],null]]}]]," "," "]}]',NULL,1,0,1797725595294,NULL,0,0,0);
INSERT INTO "moves" VALUES('Ft5mkQRC0CDCHIu5',2,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,1,0,1797725595306,2,1,1,2);
INSERT INTO "moves" VALUES('Ft5mkQRC0CDCHIu5',3,'{"type":"pivot","enter":"x3","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,1,0,1797725595332,1,3,2,1);
INSERT INTO "moves" VALUES('Ft5mkQRC0CDCHIu5',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,1,0,1797725595359,NULL,5,3,0);
INSERT INTO "moves" VALUES('J6F7VMratNf0ZeoG',1,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,1,NULL,NULL,0,1,1797725594114,NULL,0,0,0);
INSERT INTO "moves" VALUES('J6F7VMratNf0ZeoG',2,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,0,NULL,NULL,0,2,1797725594125,NULL,0,0,0);
INSERT INTO "moves" VALUES('J6F7VMratNf0ZeoG',3,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,0,NULL,NULL,0,3,1797725594134,NULL,0,0,0);
INSERT INTO "moves" VALUES('J6F7VMratNf0ZeoG',4,'{"type":"answer","values":{"row1":"surplus+artificial","row2":"artificial","row3":"slack"}}',1,'ok','step',NULL,'added_variables',NULL,0,NULL,'{"stage":"variables","answer":{"row1":"surplus+artificial","row2":"artificial","row3":"slack"}}',0,3,1797725594145,NULL,0,1,1);
INSERT INTO "moves" VALUES('J6F7VMratNf0ZeoG',5,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,1,NULL,NULL,0,4,1797725594154,NULL,0,1,1);
INSERT INTO "moves" VALUES('J6F7VMratNf0ZeoG',6,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,0,NULL,NULL,0,5,1797725594165,NULL,0,1,1);
INSERT INTO "moves" VALUES('J6F7VMratNf0ZeoG',7,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,0,NULL,NULL,0,6,1797725594175,NULL,0,1,1);
INSERT INTO "moves" VALUES('J6F7VMratNf0ZeoG',8,'{"type":"answer","values":{"objective":"3M-3, 3M-2, -M, 9M"}}',1,'ok','step','solved','clearing',NULL,0,NULL,'{"stage":"objective","answer":{"objective":[["3","-3"],["3","-2"],["-1","0"],["9","0"]]}}',0,6,1797725594186,NULL,0,2,0);
INSERT INTO "moves" VALUES('QCoVpDEGVkgdiugh',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797725593416,NULL,0,0,0);
INSERT INTO "moves" VALUES('QCoVpDEGVkgdiugh',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797725593429,NULL,0,0,0);
INSERT INTO "moves" VALUES('QCoVpDEGVkgdiugh',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797725593440,NULL,0,0,0);
INSERT INTO "moves" VALUES('QCoVpDEGVkgdiugh',4,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"5/2","w2":"11/4","w3":"8/3"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797725593451,NULL,0,1,1);
INSERT INTO "moves" VALUES('QCoVpDEGVkgdiugh',5,'{"type":"pivot","enter":"x3","leave":"w3","ratios":{"w3":"2","x1":"0.2"}}',0,'wrong_ratios',NULL,'mistake','ratio_test','ratio_inverted',1,'["message","{all}",{"all":["series",[["message","The ratio is upside down for {these}. It is the {constant} divided by the size of the {coefficient}.",{"these":["series",[["name","x1"]]," and ",", "]}],["message","The ratio is not right for {these}. It is the {constant} divided by the size of the {coefficient}.",{"these":["series",[["name","w3"]]," and ",", "]}],["message","Mend that, then choose again.",{}]]," "," "]}]','{"faults":[[0,0,"ratio_inverted"],[2,0,"wrong_quotient"]]}',1,3,1797725593683,NULL,0,1,1);
INSERT INTO "moves" VALUES('ZawIXLx5vdn49GAH',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797725595725,NULL,0,0,0);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',1,'{"type":"pivot","enter":"s2","leave":"a2"}',0,'not_improving',NULL,'mistake','column','tableau_sign',1,'["message","{all}",{"all":["series",[["message","The {objective_coefficient} of {first} is {gain}, so letting it grow cannot improve {goal}.",{"first":["name","s2"],"gain":["gain",["-1","0"],-1,false],"goal":["message","{zeta}",{}]}],["message","{either}",{"either":["wording",[["message","In a tableau one looks for a negative entry, but in a dictionary for a positive one.",{}],["message","The pivot column needs a {improving} one, and most books take the most {improving} entry.",{"improving":["message","{improving_minimum}",{}]}],null]]}]]," "," "]}]',NULL,1,0,1797725593729,NULL,0,0,0);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,1,1797725593763,NULL,0,0,0);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,2,1797725593788,NULL,0,0,0);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',4,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,3,1797725593811,NULL,0,0,0);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',5,'{"type":"pivot","enter":"x1","leave":"a1"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,1,3,1797725593838,NULL,0,0,0);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',6,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,1,NULL,NULL,1,4,1797725593859,NULL,0,0,0);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',7,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,1,5,1797725593885,NULL,0,0,0);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',8,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,1,6,1797725593910,NULL,0,0,0);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',9,'{"type":"fill","table":[["2M+4","-7/3M+4/3","5/3M+1/3","-M"],["1","1/3","1/3","0"],["2","-4/3","5/3","-1"],["3","-1/3","5/3","0"]]}',1,'ok','step',NULL,'pivot_arithmetic',NULL,0,NULL,NULL,1,6,1797725593926,NULL,0,1,1);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',10,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,1,7,1797725593939,NULL,0,1,1);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',11,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,8,1797725593952,NULL,0,1,1);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',12,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,9,1797725593964,NULL,0,1,1);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',13,'{"type":"pivot","enter":"x2","leave":"a2"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,1,9,1797725593972,NULL,0,1,1);
INSERT INTO "moves" VALUES('fTwYZoTpt9TQEHao',14,'{"type":"fill","table":[["1","1","1","1"],["1","1","1","1"],["1","1","1","1"],["1","1","1","1"]],"layout":"cj-zj"}',0,'wrong_cells',NULL,'mistake','pivot_arithmetic','arithmetic',1,'["message","13 numbers are wrong: {found}; and 10 more.",{"found":["series",[["message","{where} is not right",{"where":["message","the {constant} in {row}",{"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the last rows",{}]]]}]}]}],["message","{where} is not right",{"where":["message","the {coefficient} of ${letters}$ in {row}",{"letters":["series",[["name","a1"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the last rows",{}]]]}]}]}],["message","{where} is not right",{"where":["message","the {coefficient} of ${letters}$ in {row}",{"letters":["series",[["name","a2"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the last rows",{}]]]}]}]}]],"; ","; "]}]','{"faults":[[0,0,"arithmetic"],[0,1,"arithmetic"],[0,2,"arithmetic"],[0,3,"arithmetic"],[1,0,"not_updated"],[1,1,"arithmetic"],[1,2,"arithmetic"],[1,3,"arithmetic"],[2,0,"arithmetic"],[2,1,"arithmetic"],[2,2,"missed_division"],[2,3,"missed_division"],[3,2,"sign"]]}',2,9,1797725593986,NULL,0,1,1);
INSERT INTO "moves" VALUES('giBfguHqHytju4tM',1,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797725595776,2,2,1,2);
INSERT INTO "moves" VALUES('jwrmqK61j9Pn3Z5u',1,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,1,NULL,NULL,0,1,1797725594036,NULL,0,0,0);
INSERT INTO "moves" VALUES('jwrmqK61j9Pn3Z5u',2,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,2,1797725594045,NULL,0,0,0);
INSERT INTO "moves" VALUES('jwrmqK61j9Pn3Z5u',3,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,3,1797725594053,NULL,0,0,0);
INSERT INTO "moves" VALUES('jwrmqK61j9Pn3Z5u',4,'{"type":"flip","variable":"x2","ratios":{"w1":"5"}}',1,'ok','step',NULL,'bounded_ratio_test',NULL,0,NULL,NULL,0,3,1797725594064,NULL,0,1,1);
INSERT INTO "moves" VALUES('jwrmqK61j9Pn3Z5u',5,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,1,NULL,NULL,0,4,1797725594071,NULL,0,1,1);
INSERT INTO "moves" VALUES('jwrmqK61j9Pn3Z5u',6,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,5,1797725594078,NULL,0,1,1);
INSERT INTO "moves" VALUES('jwrmqK61j9Pn3Z5u',7,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,6,1797725594085,NULL,0,1,1);
INSERT INTO "moves" VALUES('jwrmqK61j9Pn3Z5u',8,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"2"}}',1,'ok','step',NULL,'bounded_ratio_test',NULL,0,NULL,NULL,0,6,1797725594094,NULL,0,2,1);
INSERT INTO "moves" VALUES('y89vHL9h9LLSOHb4',1,'{"type":"pivot","enter":"x2","leave":"a2"}',1,'ok','step','shown','ratio_test',NULL,0,NULL,NULL,0,0,1797725594008,NULL,0,1,1);
CREATE TABLE sessions (
	id VARCHAR(32) NOT NULL,
	owner VARCHAR(64) NOT NULL,
	title TEXT NOT NULL,
	setup TEXT NOT NULL,
	practice_set VARCHAR(64),
	place INTEGER,
	created_at BIGINT NOT NULL,
	PRIMARY KEY (id)
);
INSERT INTO "sessions" VALUES('QCoVpDEGVkgdiugh','f627d1db39e1376b1091f81a59d826ef06675909dc7569f78352cf446cf4b9e5','A first example','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A first example","notes":[],"basis":[],"version":1}',NULL,NULL,1797725593399);
INSERT INTO "sessions" VALUES('ECj7D4p1KLN9z7ga','f627d1db39e1376b1091f81a59d826ef06675909dc7569f78352cf446cf4b9e5','A network','{"activity":"network","problem":{"c":["9","-32","1","-21","-74","-65","5","-9"],"A":[["0","0","0","0","-1","-1","0","0"],["1","0","0","0","0","0","1","0"],["-1","-1","1","0","-1","-1","0","0"],["1","1","-1","0","1","1","1","1"],["0","-1","0","-1","0","-1","0","-1"],["0","1","0","1","0","1","0","0"]],"b":["6","6","6","3","3","2"],"constant":"-1175","variables":[["x[a,c]","z[a,c]",1],["x[a,e]","z[a,e]",3],["x[b,a]","z[b,a]",4],["x[b,e]","z[b,e]",6],["x[d,b]","z[d,b]",7],["x[d,e]","z[d,e]",8],["x[f,c]","z[f,c]",11],["x[f,g]","z[f,g]",12]],"slacks":[["x[a,d]","z[a,d]",2],["x[b,c]","z[b,c]",5],["x[f,a]","z[f,a]",9],["x[f,b]","z[f,b]",10],["x[g,b]","z[g,b]",13],["x[g,e]","z[g,e]",14]],"symbols":[],"source":null,"given_as_dictionary":true,"start":[],"network":{"nodes":[["a","0",[190,0]],["b","0",[300,290]],["c","-6",[170,170]],["d","-6",[390,160]],["e","-2",[600,110]],["f","9",[0,330]],["g","5",[470,420]]],"arcs":[["a","c","48"],["a","d","28"],["a","e","10"],["b","a","7"],["b","c","65"],["b","e","7"],["d","b","38"],["d","e","15"],["f","a","56"],["f","b","48"],["f","c","108"],["f","g","24"],["g","b","33"],["g","e","19"]],"tree":[1,4,8,9,12,13]}},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A network","notes":[],"basis":[],"version":1}',NULL,NULL,1797725593461);
INSERT INTO "sessions" VALUES('FPBb9qzGnuziffGw','f627d1db39e1376b1091f81a59d826ef06675909dc7569f78352cf446cf4b9e5','Branch and bound','{"activity":"integer","problem":{"c":["17","12"],"A":[["10","7"],["1","1"]],"b":["40","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"17","x2":"12"},"constant":"0","variables":[["x1","0",null,true],["x2","0",null,true]],"constraints":[[{"x1":"10","x2":"7"},null,"40",""],[{"x1":"1","x2":"1"},null,"5",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"40"],[1,1,"5"]]},"given_as_dictionary":false,"start":[]},"method":"branch-and-bound","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Branch and bound","notes":[],"basis":[],"version":1}',NULL,NULL,1797725593513);
INSERT INTO "sessions" VALUES('fTwYZoTpt9TQEHao','f627d1db39e1376b1091f81a59d826ef06675909dc7569f78352cf446cf4b9e5','The Big-M method','{"activity":"tableaus","problem":{"c":["-4","-1"],"A":[["3","1"],["-3","-1"],["-4","-3"],["1","2"]],"b":["3","-3","-6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"4","x2":"1"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"3","x2":"1"},"3","3",""],[{"x1":"4","x2":"3"},"6",null,""],[{"x1":"1","x2":"2"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"3"],[0,-1,"3"],[1,-1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"big-m","rule":null,"mode":"practice","arithmetic":"dictionary","seed":"","title":"The Big-M method","notes":[],"basis":[],"version":1}',NULL,NULL,1797725593699);
INSERT INTO "sessions" VALUES('y89vHL9h9LLSOHb4','f627d1db39e1376b1091f81a59d826ef06675909dc7569f78352cf446cf4b9e5','Two phases with artificials','{"activity":"tableaus","problem":{"c":["-4","-1"],"A":[["3","1"],["-3","-1"],["-4","-3"],["1","2"]],"b":["3","-3","-6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"4","x2":"1"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"3","x2":"1"},"3","3",""],[{"x1":"4","x2":"3"},"6",null,""],[{"x1":"1","x2":"2"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"3"],[0,-1,"3"],[1,-1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"artificial","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Two phases with artificials","notes":[],"basis":["x1","a2","s3"],"version":1}',NULL,NULL,1797725593997);
INSERT INTO "sessions" VALUES('jwrmqK61j9Pn3Z5u','f627d1db39e1376b1091f81a59d826ef06675909dc7569f78352cf446cf4b9e5','A bound flip','{"activity":"bounded","problem":{"c":["2","3"],"A":[["1","2"],["1","0"],["0","1"]],"b":["10","6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"2","x2":"3"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"1","x2":"2"},null,"10",""],[{"x1":"1"},null,"6",""],[{"x2":"1"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"10"],[1,1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"bounded","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A bound flip","notes":[],"basis":[],"version":1}',NULL,NULL,1797725594021);
INSERT INTO "sessions" VALUES('J6F7VMratNf0ZeoG','f627d1db39e1376b1091f81a59d826ef06675909dc7569f78352cf446cf4b9e5','Set up the tableau','{"activity":"set-up","problem":{"c":["-3","-2"],"A":[["-1","-2"],["2","1"],["-2","-1"],["3","-1"]],"b":["-4","5","-5","6"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"3","x2":"2"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"1","x2":"2"},"4",null,""],[{"x1":"2","x2":"1"},"5","5",""],[{"x2":"1","x1":"-3"},"-6",null,""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,-1,"4"],[1,1,"5"],[1,-1,"5"],[2,-1,"-6"]]},"given_as_dictionary":false,"start":[]},"method":"set-up","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Set up the tableau","notes":[],"basis":[],"version":1}',NULL,NULL,1797725594104);
INSERT INTO "sessions" VALUES('Ft5mkQRC0CDCHIu5','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1}',NULL,NULL,1797725595206);
INSERT INTO "sessions" VALUES('Nf82VMWGx0JeTWKS','homework','Problem 2: Write the dual','{"activity":"duality","problem":{"c":["-6","-2","-5","5"],"A":[["-1","1","0","0"],["2","-1","-1","1"],["-4","-1","-4","4"]],"b":["2","2","-16"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3_plus","z3",3],["x3_minus","z4",4]],"slacks":[["w1","y1",5],["w2","y2",6],["w3","y3",7]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"6","x2":"2","x3":"5"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false],["x3",null,null,false]],"constraints":[[{"x1":"-1","x2":"1"},null,"2",""],[{"x1":"-2","x2":"1","x3":"1"},"-2",null,""],[{"x1":"4","x2":"1","x3":"4"},"16",null,""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}],["0",{"x3_plus":1,"x3_minus":-1}]],"sides":[[0,1,"2"],[1,-1,"-2"],[2,-1,"16"]]},"given_as_dictionary":false,"start":[]},"method":"write-dual","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Write the dual","notes":[],"basis":[],"version":1}',NULL,NULL,1797725595206);
INSERT INTO "sessions" VALUES('C0U4snDBQpCDidKc','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["1","3"],"A":[["-1","1"],["1","2"]],"b":["2","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1}',NULL,NULL,1797725595504);
INSERT INTO "sessions" VALUES('giBfguHqHytju4tM','homework','Problem 2: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Primal simplex","notes":[],"basis":[],"version":1}',NULL,NULL,1797725595504);
INSERT INTO "sessions" VALUES('ZawIXLx5vdn49GAH','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["-1","6"],"A":[["-1","1"],["-2","1"]],"b":["6","1"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1}',NULL,NULL,1797725595685);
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
INSERT INTO "students" VALUES('ZqaMCUZhIInwjGJ9','XWlplE7FajpvjzMV',1,'{"name":"Müller, Zoë","username":"s1","number":"007","lms_id":"101","section":"A"}','kSnUQN0GfSkoyO0sUqkky3KR',NULL,0,0);
INSERT INTO "students" VALUES('9v5h4St6sVGaKpT9','XWlplE7FajpvjzMV',2,'{"name":"=1+1","username":"s2","number":"008","lms_id":"102","section":"A"}','f1V6IzQPhjA6WWVhmq9Ldthb',NULL,0,0);
INSERT INTO "students" VALUES('UtTYtWryzngBLbQa','XWlplE7FajpvjzMV',3,'{"name":"<b>Third</b>","username":"s3","number":"009","lms_id":"103","section":"B"}','GpbYsPHuhoud9WWYa6XCvX0d',NULL,1,0);
CREATE TABLE teaching (
	instructor_id INTEGER NOT NULL,
	course_id VARCHAR(32) NOT NULL, role VARCHAR(16) DEFAULT 'owner' NOT NULL,
	PRIMARY KEY (instructor_id, course_id),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE,
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "teaching" VALUES(1,'XWlplE7FajpvjzMV','owner');
INSERT INTO "teaching" VALUES(2,'XWlplE7FajpvjzMV','assistant');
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
CREATE INDEX ix_sign_ins_student_id ON sign_ins (student_id);
CREATE INDEX ix_sign_ins_expires_at ON sign_ins (expires_at);
CREATE INDEX ix_guesses_expires_at ON guesses (expires_at);
CREATE INDEX ix_guesses_counter ON guesses (counter);
CREATE INDEX ix_usage_expires_at ON usage (expires_at);
CREATE INDEX solving_moves ON moves (session_id, revision) WHERE mark = 'solved';
CREATE INDEX early_mistakes ON moves (session_id, slip) WHERE mark = 'mistake' AND mistakes <= 50;
CREATE INDEX ix_attempts_student_id ON attempts (student_id);
CREATE INDEX ix_changes_student_id ON changes (student_id);
CREATE INDEX ix_changes_course_id ON changes (course_id);
CREATE INDEX ix_mail_state ON mail (state);
COMMIT;
