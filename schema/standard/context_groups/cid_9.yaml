# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Guided Therapeutic Procedure
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.7
codes:
  - (32318003, SCT, "Vasoconstriction")
  - (30017007, SCT, "Vasodilatation")
  - (86273004, SCT, "Biopsy")
  - (10849003, SCT, "Removal of foreign body")
  - (69245005, SCT, "Intra-arterial infusion of thrombolytic agent")
  - (67889009, SCT, "Irrigation")
  - (45211000, SCT, "Catheterization")
  - (6832004, SCT, "Atherectomy")
  - (65659003, SCT, "Atherectomy by rotary cutter")
  - (76611008, SCT, "Atherectomy by laser")
  - (57238002, SCT, "Selective embolization of artery")
  - (68457009, SCT, "Percutaneous transluminal balloon angioplasty")
  - (16736007, SCT, "Transcatheter therapy for embolization")
  - (240946003, SCT, "Percutaneous removal of intravascular foreign body")
  - (103709008, SCT, "Failed attempted procedure")
  - (103716009, SCT, "Stent placement")
  - (103712006, SCT, "Catheter manipulation")
  - (103713001, SCT, "Catheter replacement")
  - (103714007, SCT, "Occlusion of catheter")
  - (103715008, SCT, "Removal of catheter")
  - (105372003, SCT, "Transcatheter deployment of detachable balloon")
  - (105373008, SCT, "Percutaneous insertion of intravascular filter")
  - (34536000, SCT, "Amniocentesis")
  - (65388005, SCT, "Ultrasonic guidance for amniocentesis")
  - (15415002, SCT, "Amnioinfusion [injection of amnion]")
  - (6708002, SCT, "Intrauterine cordocentesis")
  - (91602002, SCT, "Thoracentesis")
  - (65240009, SCT, "Breech Version [Obstetrical Version]")
  - (45460008, SCT, "Intrauterine transfusion")
  - (133874006, SCT, "Fetocide (selective reduction)")
  - (133875007, SCT, "Prostaglandin injection")
