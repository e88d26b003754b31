# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-invasive Vascular Procedure
extensible: true
group_version: "20220922"
uid: 1.2.840.10008.6.1.276
codes:
  - (241663008, SCT, "vascular MRI")
  - (241620005, SCT, "cardiac MRI")
  - (303680000, SCT, "cardiovascular CT")
  - (241553009, SCT, "CT of abdominal aorta")
  - (1187246003, SCT, "CT of abdominal aorta without contrast")
  - (444968003, SCT, "CT arteriography of abdominal aorta with contrast")
  - (303827001, SCT, "trunk angiography")
  - (271993009, SCT, "peripheral angiography")
