# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device Segmentation Type
extensible: true
group_version: "20130617"
uid: 1.2.840.10008.6.1.503
includes:
  - "9505"
  - "9506"
codes:
  - (77444004, SCT, "Bone Pin")
  - (68183006, SCT, "Bone Screw")
  - (14106009, SCT, "Cardiac Pacemaker")
  - (72506001, SCT, "Defibrillator")
  - (27606000, SCT, "Dental Prosthesis")
  - (272287005, SCT, "Inlay Dental Restoration")
  - (360066001, SCT, "Left ventricular assist device")
  - (79068005, SCT, "Needle")
  - (19443004, SCT, "Radioactive implant")
  - (65818007, SCT, "Stent")
