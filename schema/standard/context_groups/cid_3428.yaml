# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiovascular Imaging Procedure
extensible: true
group_version: "20180325"
uid: 1.2.840.10008.6.1.90
codes:
  - (77343006, SCT, "Angiography")
  - (54640009, SCT, "Aortography")
  - (33367005, SCT, "Coronary Arteriography")
  - (252426003, SCT, "Cardiac ventriculography")
  - (265484009, SCT, "Left Ventriculography")
  - (265483003, SCT, "Right Ventriculography")
  - (252427007, SCT, "Bypass graft angiography")
  - (122058, DCM, "Arterial conduit angiography")
  - (105376000, SCT, "Transesophageal echocardiography")
  - (433236007, SCT, "Transthoracic echocardiography")
  - (433232009, SCT, "Epicardial echocardiography")
  - (241466007, SCT, "Intravascular ultrasound")
  - (252421008, SCT, "Intracardiac echocardiography")
