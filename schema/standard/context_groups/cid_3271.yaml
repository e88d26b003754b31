# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Physiological Challenge
extensible: true
group_version: "20100625"
uid: 1.2.840.10008.6.1.61
codes:
  - (133882006, SCT, "Drug infusion")
  - (128967005, SCT, "Exercise challenge")
  - (128965002, SCT, "Handgrip")
  - (128963009, SCT, "Head up")
  - (128969008, SCT, "Held inspiration")
  - (128970009, SCT, "Held ventilation")
  - (128964003, SCT, "Leg up")
  - (128966001, SCT, "Negative lower body pressure")
  - (18590009, SCT, "Pacing")
  - (128971008, SCT, "Post volume challenge")
  - (128968000, SCT, "Vagal stimulation")
  - (261039008, SCT, "Valsalva maneuver")
