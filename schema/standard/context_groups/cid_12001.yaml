# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Protocol Type
extensible: true
group_version: "20081027"
uid: 1.2.840.10008.6.1.550
includes:
  - "3261"
codes:
  - (40701008, SCT, "Echocardiography")
  - (105376000, SCT, "Transesophageal echocardiography")
  - (433236007, SCT, "Transthoracic echocardiography")
  - (433232009, SCT, "Epicardial echocardiography")
  - (252420009, SCT, "Intravascular echocardiography")
  - (252421008, SCT, "Intracardiac echocardiography")
  - (433233004, SCT, "Exercise stress echocardiography")
  - (431852008, SCT, "Pediatric echocardiography")
  - (429884006, SCT, "Intraoperative echocardiography")
  - (433231002, SCT, "Contrast echocardiography")
  - (433235006, SCT, "Fetal echocardiography")
