BEGIN TRANSACTION;
CREATE TABLE adjustments (
	assignment_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32) NOT NULL,
	due BIGINT,
	score DOUBLE,
	reason TEXT NOT NULL,
	PRIMARY KEY (assignment_id, student_id),
	FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('2');
CREATE TABLE assignments (
	id VARCHAR(32) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	definition TEXT NOT NULL,
	secret VARCHAR(64) NOT NULL, own_problems TEXT DEFAULT '[]' NOT NULL,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "assignments" VALUES('ONntZggSGur1Rp3Q','BJBh87TFKIl6-N_d','{"title":"Week 2","due":"2099-01-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"parts":[{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"arithmetic":null,"points":2.0},{"kind":"write-dual","problem":null,"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"arithmetic":null,"points":1.0}]}','9ab79c294b2324560e688c0eb11ad60e07d690d4f2b0f8cd93800658c58a237b','["{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"version\":1}", null]');
CREATE TABLE attempts (
	assignment_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32) NOT NULL,
	place INTEGER NOT NULL,
	session_id VARCHAR(32) NOT NULL,
	is_opened BOOLEAN NOT NULL,
	PRIMARY KEY (assignment_id, student_id, place),
	FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE,
	UNIQUE (session_id),
	FOREIGN KEY(session_id) REFERENCES sessions (id) ON DELETE CASCADE
);
INSERT INTO "attempts" VALUES('ONntZggSGur1Rp3Q','xWLR5dzEMuP4M3GV',1,'QddqQMoMwPjJFMQY',1);
INSERT INTO "attempts" VALUES('ONntZggSGur1Rp3Q','xWLR5dzEMuP4M3GV',2,'VO68-TSIo00sD0kF',1);
CREATE TABLE courses (
	id VARCHAR(32) NOT NULL,
	title TEXT NOT NULL,
	time_zone VARCHAR(64) NOT NULL,
	join_code VARCHAR(16),
	created_at BIGINT NOT NULL,
	PRIMARY KEY (id),
	UNIQUE (join_code)
);
INSERT INTO "courses" VALUES('BJBh87TFKIl6-N_d','LP','Europe/Paris',NULL,1797708292454);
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
	password_hash TEXT NOT NULL,
	PRIMARY KEY (id),
	UNIQUE (folded_name)
);
INSERT INTO "instructors" VALUES(1,'teacher','teacher','$argon2id$v=19$m=65536,t=3,p=4$X5DfI5TewKyIAsDzvbvJsA$KwphzMXvdldq1Fbwl+Xtw1FA0UNaEOtUsPzAu7lqh0g');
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
	made_at BIGINT NOT NULL,
	PRIMARY KEY (session_id, revision),
	FOREIGN KEY(session_id) REFERENCES sessions (id) ON DELETE CASCADE
)
 WITHOUT ROWID

;
INSERT INTO "moves" VALUES('Kl39vy6w3sfHxL5X',1,'{"type":"pivot","enter":"x1","leave":"w3"}',1,'ok','step','shown','ratio_test',NULL,1,NULL,NULL,0,0,1797708291323);
INSERT INTO "moves" VALUES('Kl39vy6w3sfHxL5X',2,'{"type":"pivot","enter":"x2","leave":"w2"}',1,'ok','step','shown','ratio_test',NULL,1,NULL,NULL,0,0,1797708291330);
INSERT INTO "moves" VALUES('Nz1P5HT41YWbs623',1,'{"type":"pivot","enter":"x[a,c]","leave":"x[f,b]"}',1,'ok','step','shown','leaving_arc',NULL,1,NULL,NULL,0,0,1797708291488);
INSERT INTO "moves" VALUES('Nz1P5HT41YWbs623',2,'{"type":"pivot","enter":"x[b,e]","leave":"x[g,e]"}',0,'not_improving',NULL,'mistake','entering_arc','arc_gains_nothing',1,'["message","The dual slack of {first} is {own}. Only an arc with a negative one lowers the cost.",{"first":"b→e","own":["number","21"]}]',NULL,1,0,1797708291496);
INSERT INTO "moves" VALUES('Nz1P5HT41YWbs623',3,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,1,1,1797708291504);
INSERT INTO "moves" VALUES('QddqQMoMwPjJFMQY',1,'{"type":"pivot","enter":"x1","leave":"w2"}',0,'not_tightest',NULL,'mistake','ratio_test','largest_ratio',1,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w2"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/2",null]]]}],["message","You took the largest ratio, which also happens if the ratios are upside down. Divide by the coefficient in the pivot’s own row and column, and take the least.",{}]]," "," "]}]',NULL,1,0,1797708293079);
INSERT INTO "moves" VALUES('QddqQMoMwPjJFMQY',2,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,1,0,1797708293090);
INSERT INTO "moves" VALUES('QddqQMoMwPjJFMQY',3,'{"type":"pivot","enter":"x3","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,1,0,1797708293102);
INSERT INTO "moves" VALUES('QddqQMoMwPjJFMQY',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,1,0,1797708293113);
INSERT INTO "moves" VALUES('Qy0wWm_CxJ13Yafs',1,'{"type":"pivot","enter":"x2","leave":"w1"}',1,'ok','step','shown','ratio_test',NULL,1,NULL,NULL,0,0,1797708291634);
INSERT INTO "moves" VALUES('Qy0wWm_CxJ13Yafs',2,'{"type":"pivot","enter":"x1","leave":"w2"}',1,'ok','step','shown','ratio_test',NULL,1,NULL,NULL,0,0,1797708291644);
INSERT INTO "moves" VALUES('Qy0wWm_CxJ13Yafs',3,'{"type":"cut","row":"x1","inequality":"x1 <= 4"}',0,'wrong_cut',NULL,'mistake','cut','wrong_cut',1,'["message","That {fault}. {x} is at most its row with the constant rounded down and each coefficient rounded up.",{"fault":"does not cut off the present point","x":["name","x1"]}]',NULL,1,0,1797708291660);
INSERT INTO "moves" VALUES('Qy0wWm_CxJ13Yafs',4,'{"type":"hint"}',1,'hint',NULL,'hint','cut',NULL,0,NULL,NULL,1,1,1797708291696);
INSERT INTO "moves" VALUES('Qy0wWm_CxJ13Yafs',5,'{"type":"hint"}',1,'hint',NULL,'hint','cut',NULL,0,NULL,NULL,1,2,1797708291704);
INSERT INTO "moves" VALUES('Qy0wWm_CxJ13Yafs',6,'{"type":"hint"}',1,'hint',NULL,'hint','cut',NULL,0,NULL,NULL,1,3,1797708291737);
INSERT INTO "moves" VALUES('Qy0wWm_CxJ13Yafs',7,'{"type":"cut","row":"x1","inequality":""}',1,'ok','step',NULL,'cut',NULL,0,NULL,NULL,1,3,1797708291744);
INSERT INTO "moves" VALUES('RdFqeRn6bFwMUAkC',1,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step','shown','ratio_test',NULL,1,NULL,NULL,0,0,1797708291519);
INSERT INTO "moves" VALUES('RdFqeRn6bFwMUAkC',2,'{"type":"pivot","enter":"x2","leave":"w2"}',1,'ok','step','shown','ratio_test',NULL,1,NULL,NULL,0,0,1797708291528);
INSERT INTO "moves" VALUES('RdFqeRn6bFwMUAkC',3,'{"type":"branch","variable":"x1"}',1,'ok','step','shown','branch',NULL,1,NULL,NULL,0,0,1797708291540);
INSERT INTO "moves" VALUES('RdFqeRn6bFwMUAkC',4,'{"type":"node","node":3}',1,'ok','step',NULL,NULL,NULL,NULL,NULL,NULL,0,0,1797708291553);
INSERT INTO "moves" VALUES('RdFqeRn6bFwMUAkC',5,'{"type":"close","reason":"integer"}',0,'wrong_reason',NULL,'mistake','close','closed_integer',1,'["message","The node cannot be closed as {what}. {why}",{"what":"integer","why":["message","{found}",{"found":["message","{name} is {value}, so this point is not feasible, and only a feasible {dictionary} can show that a problem is {claim}.",{"name":["name","w3"],"value":["number","-1/3"],"claim":"optimal"}]}]}]',NULL,1,0,1797708291569);
INSERT INTO "moves" VALUES('RdFqeRn6bFwMUAkC',6,'{"type":"pivot","enter":"w2","leave":"w3"}',1,'ok','step','shown','dual_ratio_test',NULL,0,NULL,NULL,1,0,1797708291592);
INSERT INTO "moves" VALUES('VO68-TSIo00sD0kF',1,'{"type":"hint"}',1,'hint',NULL,'hint','dual',NULL,1,NULL,NULL,0,1,1797708293124);
INSERT INTO "moves" VALUES('Wk4bm91k6RiJkQBd',1,'{"type":"pivot","enter":"x1","leave":"w3"}',1,'not_tightest','step',NULL,'ratio_test','wrong_ratio',1,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w3"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/3",null]]]}],["message","The least ratio wins.",{}]]," "," "]}]',NULL,0,0,1797708291406);
INSERT INTO "moves" VALUES('Wk4bm91k6RiJkQBd',2,'{"type":"undo"}',1,'ok',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,1797708291413);
INSERT INTO "moves" VALUES('Wk4bm91k6RiJkQBd',3,'{"type":"pivot","enter":"x1","leave":"w2"}',1,'not_tightest','step',NULL,'ratio_test','largest_ratio',0,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w2"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/2",null]]]}],["message","You took the largest ratio, which also happens if the ratios are upside down. Divide by the coefficient in the pivot’s own row and column, and take the least.",{}]]," "," "]}]',NULL,0,0,1797708291425);
INSERT INTO "moves" VALUES('_g-VeX5OmllStGeg',1,'{"type":"pivot","enter":"x1","leave":"w3"}',0,'not_tightest',NULL,'mistake','ratio_test','wrong_ratio',1,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w3"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/3",null]]]}],["message","The least ratio wins.",{}]]," "," "]}]',NULL,1,0,1797708291445);
INSERT INTO "moves" VALUES('_g-VeX5OmllStGeg',2,'{"type":"pivot","enter":"y1","leave":"z1"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,1,0,1797708291454);
INSERT INTO "moves" VALUES('_g-VeX5OmllStGeg',3,'{"type":"fill","table":[["0","0","0","0"]]}',0,'wrong_cells',NULL,'mistake','pivot_arithmetic','arithmetic',1,'["message","4 numbers are wrong: {found}; and 1 more.",{"found":["series",[["message","{where} is not right",{"where":["message","the constant in {row}",{"row":["message","the row of {head}",{"head":["name","x1"]}]}]}],["message","{where} is not right",{"where":["message","the coefficient of ${letters}$ in {row}",{"letters":["series",[["name","w1"]]," "," "],"row":["message","the row of {head}",{"head":["name","x1"]}]}]}],["message","{where} is not right",{"where":["message","the coefficient of ${letters}$ in {row}",{"letters":["series",[["name","x2"]]," "," "],"row":["message","the row of {head}",{"head":["name","x1"]}]}]}]],"; ","; "]}]','{"faults":[[0,0,"arithmetic"],[0,1,"arithmetic"],[0,2,"arithmetic"],[0,3,"arithmetic"]]}',2,0,1797708291464);
INSERT INTO "moves" VALUES('_gSc4m1v2hZbn98B',1,'{"type":"answer","values":{"dual":"minimize 8 y1 + 2 y2 + y3\nsubject to\n  y1 + 2 y2 + y3 >= 4\n  2 y1 - y2 + y3 = 9\n  y1 + 3 y2 - y3 >= 3\n  y1 >= 0\n  y2 <= 0\n  y3 free\n"}}',1,'ok','step','shown','dual',NULL,1,NULL,'{"stage":"dual","answer":{"dual":{"maximize":false,"objective":{"y1":"8","y2":"2","y3":"1"},"constant":"0","variables":[["y1","0",null,false],["y2",null,"0",false],["y3",null,null,false]],"constraints":[[{"y1":"1","y2":"2","y3":"1"},"4",null,""],[{"y1":"2","y2":"-1","y3":"1"},"9","9",""],[{"y1":"1","y2":"3","y3":"-1"},"3",null,""]]}}}',0,0,1797708291963);
INSERT INTO "moves" VALUES('_gSc4m1v2hZbn98B',2,'{"type":"undo"}',1,'ok',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,1797708291982);
INSERT INTO "moves" VALUES('_gSc4m1v2hZbn98B',3,'{"type":"answer","values":{"dual":"max y1\ny1 <= 2"}}',0,'wrong_answer',NULL,NULL,'dual','dual_sense',0,'["message","{all}",{"all":["series",[["message","{all}",{"all":["series",[["message","The sense is wrong. Each feasible point of the dual gives {bound} bound on a {kind}, and the best bound is the {best}. So the dual is a {other}.",{"bound":"an upper","best":"least","kind":"maximization","other":"minimization"}]]," "," "]}],["message","Change that, and check again.",{}]]," "," "]}]','{"faults":[[0,0,"dual_sense"]]}',0,0,1797708292000);
INSERT INTO "moves" VALUES('dOl5-xN00Y3zILyx',1,'{"type":"answer","values":{"dual":"max y1\ny1 <= 2"}}',0,'wrong_answer',NULL,'mistake','dual','dual_objective',1,'["message","{all}",{"all":["series",[["message","{all}",{"all":["series",[["message","In your objective {y} has the coefficient {value}. It must be the right-hand side of constraint {number}.",{"y":["name","y1"],"value":["number","1"],"number":1}]]," "," "]}],["message","Change that, and check again.",{}]]," "," "]}]','{"faults":[[0,0,"dual_objective"]]}',1,0,1797708291821);
INSERT INTO "moves" VALUES('dOl5-xN00Y3zILyx',2,'{"type":"hint"}',1,'hint',NULL,'hint','dual',NULL,0,NULL,NULL,1,1,1797708291832);
INSERT INTO "moves" VALUES('dOl5-xN00Y3zILyx',3,'{"type":"hint"}',1,'hint',NULL,'hint','dual',NULL,0,NULL,NULL,1,2,1797708291846);
INSERT INTO "moves" VALUES('dOl5-xN00Y3zILyx',4,'{"type":"hint"}',1,'hint',NULL,'hint','dual',NULL,0,NULL,NULL,1,3,1797708291866);
INSERT INTO "moves" VALUES('dOl5-xN00Y3zILyx',5,'{"type":"answer","values":{"dual":"maximize 2 + 1/7 y1 + 5 y2 + y3 + 3 y4 - y5\nsubject to\n  y1 + y2 + y3 <= -1/3\n  y1 - y2 - y3 = 1\n  y2 + y3 + y4 + y5 = 0\n  y1, y3, y5 >= 0\n  y2, y4 <= 0\n"}}',1,'ok','step','solved','dual',NULL,0,NULL,'{"stage":"dual","answer":{"dual":{"maximize":true,"objective":{"y1":"1/7","y2":"5","y3":"1","y4":"3","y5":"-1"},"constant":"2","variables":[["y1","0",null,false],["y2",null,"0",false],["y3","0",null,false],["y4",null,"0",false],["y5","0",null,false]],"constraints":[[{"y1":"1","y2":"1","y3":"1"},null,"-1/3",""],[{"y1":"1","y2":"-1","y3":"-1"},"1","1",""],[{"y2":"1","y3":"1","y4":"1","y5":"1"},"0","0",""]]}}}',1,3,1797708291897);
INSERT INTO "moves" VALUES('feTb-4A8u6Ce4dIR',1,'{"type":"pivot","enter":"x0","leave":"w3"}',1,'ok','step','shown','auxiliary_pivot',NULL,1,NULL,NULL,0,0,1797708291265);
INSERT INTO "moves" VALUES('feTb-4A8u6Ce4dIR',2,'{"type":"pivot","enter":"x","leave":"x0"}',1,'ok','step','shown','ratio_test',NULL,1,NULL,NULL,0,0,1797708291279);
INSERT INTO "moves" VALUES('feTb-4A8u6Ce4dIR',3,'{"type":"undo"}',1,'ok',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,1797708291287);
INSERT INTO "moves" VALUES('feTb-4A8u6Ce4dIR',4,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,1,1797708291295);
INSERT INTO "moves" VALUES('k7SOkBBZZbKrzuo7',1,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step','shown','ratio_test',NULL,1,NULL,NULL,0,0,1797708291371);
INSERT INTO "moves" VALUES('k7SOkBBZZbKrzuo7',2,'{"type":"pivot","enter":"x2","leave":"w2"}',1,'ok','step','shown','ratio_test',NULL,1,NULL,NULL,0,0,1797708291381);
INSERT INTO "moves" VALUES('k7SOkBBZZbKrzuo7',3,'{"type":"jump","pivots":1}',1,'ok',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,1797708291391);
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
INSERT INTO "sessions" VALUES('feTb-4A8u6Ce4dIR','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','Your problem','{"activity":"pivoting","problem":{"c":["1/3","-1","1","0"],"A":[["-1","-1","1","0"],["1","-1","1","1"],["-1","1","-1","-1"],["0","0","0","1"]],"b":["-1/7","6","-2","4"],"constant":"-2","variables":[["x","z1",1],["y_plus","z2",2],["y_minus","z3",3],["\u00e9tag\u00e8re''","z4",4]],"slacks":[["w1","y1",5],["w2","y2",6],["w3","y3",7],["w4","y4",8]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x":"-1/3","y":"1"},"constant":"2","variables":[["x","0",null,false],["y",null,null,false],["\u00e9tag\u00e8re","-1","3",false]],"constraints":[[{"x":"1","y":"1"},"1/7",null,""],[{"x":"1","y":"-1","\u00e9tag\u00e8re":"1"},"1","5","floor"]]},"substitutions":[["0",{"x":1}],["0",{"y_plus":1,"y_minus":-1}],["-1",{"\u00e9tag\u00e8re''":1}]],"sides":[[0,-1,"1/7"],[1,1,"5"],[1,-1,"1"],["\u00e9tag\u00e8re",1,"3"]]},"given_as_dictionary":false,"start":[]},"method":"two-phase","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Your problem","notes":["x is taken to be nonnegative."],"version":1}',NULL,NULL,1797708291246);
INSERT INTO "sessions" VALUES('Kl39vy6w3sfHxL5X','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','Two variables','{"activity":"pivoting","problem":{"c":["3","2"],"A":[["-1","3"],["1","1"],["2","-1"]],"b":["12","8","10"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Two variables","notes":[],"version":1}',NULL,NULL,1797708291308);
INSERT INTO "sessions" VALUES('qNqCIKItt4QPpyE2','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','Two variables, changed','{"activity":"pivoting","problem":{"c":["3","2"],"A":[["-1","3"],["1","1"],["2","-1"],["1","0"]],"b":["12","8","10","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"3","x2":"2"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"-1","x2":"3"},null,"12",""],[{"x1":"1","x2":"1"},null,"8",""],[{"x1":"2","x2":"-1"},null,"10",""],[{"x1":"1"},null,"5",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"12"],[1,1,"8"],[2,1,"10"],[3,1,"5"]]},"given_as_dictionary":false,"start":["w1","x2","x1","w4","w3","w2"]},"method":"dual","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Two variables, changed","notes":["This starts from the basis that was optimal before the change."],"version":1}',NULL,NULL,1797708291354);
INSERT INTO "sessions" VALUES('k7SOkBBZZbKrzuo7','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','Klee–Minty cube, n = 2','{"activity":"pivoting","problem":{"c":["10","1"],"A":[["1","0"],["20","1"]],"b":["1","110"],"constant":"-55","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[["b1","1",["1","10"],"-5"],["b2","100",["0","1"],"-1/2"]],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Klee\u2013Minty cube, n = 2","notes":[],"version":1}',NULL,NULL,1797708291362);
INSERT INTO "sessions" VALUES('Wk4bm91k6RiJkQBd','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','A first example','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"A first example","notes":[],"version":1}',NULL,NULL,1797708291397);
INSERT INTO "sessions" VALUES('_g-VeX5OmllStGeg','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','A first example','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"row","seed":"","title":"A first example","notes":[],"version":1}',NULL,NULL,1797708291437);
INSERT INTO "sessions" VALUES('Nz1P5HT41YWbs623','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','A network','{"activity":"network","problem":{"c":["9","-32","1","-21","-74","-65","5","-9"],"A":[["0","0","0","0","-1","-1","0","0"],["1","0","0","0","0","0","1","0"],["-1","-1","1","0","-1","-1","0","0"],["1","1","-1","0","1","1","1","1"],["0","-1","0","-1","0","-1","0","-1"],["0","1","0","1","0","1","0","0"]],"b":["6","6","6","3","3","2"],"constant":"-1175","variables":[["x[a,c]","z[a,c]",1],["x[a,e]","z[a,e]",3],["x[b,a]","z[b,a]",4],["x[b,e]","z[b,e]",6],["x[d,b]","z[d,b]",7],["x[d,e]","z[d,e]",8],["x[f,c]","z[f,c]",11],["x[f,g]","z[f,g]",12]],"slacks":[["x[a,d]","z[a,d]",2],["x[b,c]","z[b,c]",5],["x[f,a]","z[f,a]",9],["x[f,b]","z[f,b]",10],["x[g,b]","z[g,b]",13],["x[g,e]","z[g,e]",14]],"symbols":[],"source":null,"given_as_dictionary":true,"start":[],"network":{"nodes":[["a","0",[190,0]],["b","0",[300,290]],["c","-6",[170,170]],["d","-6",[390,160]],["e","-2",[600,110]],["f","9",[0,330]],["g","5",[470,420]]],"arcs":[["a","c","48"],["a","d","28"],["a","e","10"],["b","a","7"],["b","c","65"],["b","e","7"],["d","b","38"],["d","e","15"],["f","a","56"],["f","b","48"],["f","c","108"],["f","g","24"],["g","b","33"],["g","e","19"]],"tree":[1,4,8,9,12,13]}},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"A network","notes":[],"version":1}',NULL,NULL,1797708291472);
INSERT INTO "sessions" VALUES('RdFqeRn6bFwMUAkC','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','Branch and bound','{"activity":"integer","problem":{"c":["17","12"],"A":[["10","7"],["1","1"]],"b":["40","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"17","x2":"12"},"constant":"0","variables":[["x1","0",null,true],["x2","0",null,true]],"constraints":[[{"x1":"10","x2":"7"},null,"40",""],[{"x1":"1","x2":"1"},null,"5",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"40"],[1,1,"5"]]},"given_as_dictionary":false,"start":[]},"method":"branch-and-bound","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Branch and bound","notes":[],"version":1}',NULL,NULL,1797708291512);
INSERT INTO "sessions" VALUES('Qy0wWm_CxJ13Yafs','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','Gomory cuts','{"activity":"integer","problem":{"c":["3","4"],"A":[["2","5"],["2","-2"]],"b":["15","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"3","x2":"4"},"constant":"0","variables":[["x1","0",null,true],["x2","0",null,true]],"constraints":[[{"x1":"2","x2":"5"},null,"15",""],[{"x1":"2","x2":"-2"},null,"5",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"15"],[1,1,"5"]]},"given_as_dictionary":false,"start":[]},"method":"gomory","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Gomory cuts","notes":[],"version":1}',NULL,NULL,1797708291610);
INSERT INTO "sessions" VALUES('dOl5-xN00Y3zILyx','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','Your problem','{"activity":"duality","problem":{"c":["1/3","-1","1","0"],"A":[["-1","-1","1","0"],["1","-1","1","1"],["-1","1","-1","-1"],["0","0","0","1"]],"b":["-1/7","6","-2","4"],"constant":"-2","variables":[["x","z1",1],["y_plus","z2",2],["y_minus","z3",3],["\u00e9tag\u00e8re''","z4",4]],"slacks":[["w1","y1",5],["w2","y2",6],["w3","y3",7],["w4","y4",8]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x":"-1/3","y":"1"},"constant":"2","variables":[["x","0",null,false],["y",null,null,false],["\u00e9tag\u00e8re","-1","3",false]],"constraints":[[{"x":"1","y":"1"},"1/7",null,""],[{"x":"1","y":"-1","\u00e9tag\u00e8re":"1"},"1","5","floor"]]},"substitutions":[["0",{"x":1}],["0",{"y_plus":1,"y_minus":-1}],["-1",{"\u00e9tag\u00e8re''":1}]],"sides":[[0,-1,"1/7"],[1,1,"5"],[1,-1,"1"],["\u00e9tag\u00e8re",1,"3"]]},"given_as_dictionary":false,"start":[]},"method":"write-dual","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Your problem","notes":["x is taken to be nonnegative."],"version":1}',NULL,NULL,1797708291751);
INSERT INTO "sessions" VALUES('_gSc4m1v2hZbn98B','041ee3136d439d11db45cff7ee9d186ee5511f0db418d025a318fcb93caff7d1','Write the dual','{"activity":"duality","problem":{"c":["4","9","-9","3"],"A":[["1","2","-2","1"],["-2","1","-1","-3"],["1","1","-1","-1"],["-1","-1","1","1"]],"b":["8","-2","1","-1"],"constant":"0","variables":[["x1","z1",1],["x2_plus","z2",2],["x2_minus","z3",3],["x3","z4",4]],"slacks":[["w1","y1",5],["w2","y2",6],["w3","y3",7],["w4","y4",8]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"4","x2":"9","x3":"3"},"constant":"0","variables":[["x1","0",null,false],["x2",null,null,false],["x3","0",null,false]],"constraints":[[{"x1":"1","x2":"2","x3":"1"},null,"8",""],[{"x1":"2","x2":"-1","x3":"3"},"2",null,""],[{"x1":"1","x2":"1","x3":"-1"},"1","1",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2_plus":1,"x2_minus":-1}],["0",{"x3":1}]],"sides":[[0,1,"8"],[1,-1,"2"],[2,1,"1"],[2,-1,"1"]]},"given_as_dictionary":false,"start":[]},"method":"write-dual","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Write the dual","notes":[],"version":1}',NULL,NULL,1797708291948);
INSERT INTO "sessions" VALUES('QddqQMoMwPjJFMQY','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 1: Primal simplex","notes":[],"version":1}',NULL,NULL,1797708293027);
INSERT INTO "sessions" VALUES('VO68-TSIo00sD0kF','homework','Problem 2: Write the dual','{"activity":"duality","problem":{"c":["-1","1","-7","-9"],"A":[["1","-1","-2","4"],["-3","3","-1","-4"],["2","-2","-1","-1"]],"b":["7","-10","4"],"constant":"0","variables":[["x1_plus","z1",1],["x1_minus","z2",2],["x2","z3",3],["x3","z4",4]],"slacks":[["w1","y1",5],["w2","y2",6],["w3","y3",7]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"-1","x2":"-7","x3":"-9"},"constant":"0","variables":[["x1",null,null,false],["x2","0",null,false],["x3","0",null,false]],"constraints":[[{"x1":"1","x2":"-2","x3":"4"},null,"7",""],[{"x1":"3","x2":"1","x3":"4"},"10",null,""],[{"x1":"2","x2":"-1","x3":"-1"},null,"4",""]]},"substitutions":[["0",{"x1_plus":1,"x1_minus":-1}],["0",{"x2":1}],["0",{"x3":1}]],"sides":[[0,1,"7"],[1,-1,"10"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"write-dual","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Write the dual","notes":[],"version":1}',NULL,NULL,1797708293027);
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
	preview_for INTEGER,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE,
	UNIQUE (link),
	FOREIGN KEY(preview_for) REFERENCES instructors (id) ON DELETE CASCADE
);
INSERT INTO "students" VALUES('xWLR5dzEMuP4M3GV','BJBh87TFKIl6-N_d',1,'{"name":"Müller, Zoë","username":"s1","number":"007","lms_id":"101","section":"A"}','pKg4oJgv5MgLEdA2vFtWbyu2',NULL);
INSERT INTO "students" VALUES('ksDRjzFVI_-5kuy4','BJBh87TFKIl6-N_d',2,'{"name":"=1+1","username":"s2","number":"008","lms_id":"102","section":"A"}','we2RtH0RKLKjPqW4-b1E8K81',NULL);
INSERT INTO "students" VALUES('q7VyfnOXTxHDhH07','BJBh87TFKIl6-N_d',3,'{"name":"<b>Third</b>","username":"s3","number":"009","lms_id":"103","section":"B"}','AGeu6H9pgDzUOOaucHm6EROG',NULL);
CREATE TABLE teaching (
	instructor_id INTEGER NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	PRIMARY KEY (instructor_id, course_id),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE,
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "teaching" VALUES(1,'BJBh87TFKIl6-N_d');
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
CREATE INDEX ix_attempts_student_id ON attempts (student_id);
CREATE INDEX ix_sign_ins_student_id ON sign_ins (student_id);
CREATE INDEX ix_sign_ins_expires_at ON sign_ins (expires_at);
CREATE INDEX ix_guesses_expires_at ON guesses (expires_at);
CREATE INDEX ix_guesses_counter ON guesses (counter);
CREATE INDEX ix_usage_expires_at ON usage (expires_at);
CREATE INDEX solving_moves ON moves (session_id, revision) WHERE mark = 'solved';
CREATE INDEX early_mistakes ON moves (session_id, slip) WHERE mark = 'mistake' AND mistakes <= 50;
COMMIT;
