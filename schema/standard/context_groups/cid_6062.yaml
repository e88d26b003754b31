# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Interventional Procedure Complication
extensible: true
group_version: "20181110"
uid: 1.2.840.10008.6.1.391
codes:
  - (110265006, SCT, "Hemorrhage postprocedure")
  - (111491, DCM, "Abnormal discharge")
  - (213262007, SCT, "Hematoma - postoperative")
  - (247472004, SCT, "Weal")
  - (408678008, SCT, "Healthcare associated infection")
  - (279047007, SCT, "Persistent pain following procedure")
  - (36118008, SCT, "Pneumothorax")
  - (271807003, SCT, "Rash")
  - (65124004, SCT, "Swelling")
  - (398665005, SCT, "Vasovagal syncope")
  - (111492, DCM, "No complications")
