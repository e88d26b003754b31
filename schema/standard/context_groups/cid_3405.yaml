# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Procedure Action Value
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.70
includes:
  - "3250"
  - "3406"
  - "3428"
codes:
  - (6832004, SCT, "Atherectomy")
  - (65659003, SCT, "Atherectomy by rotary cutter")
  - (76611008, SCT, "Atherectomy by laser")
  - (57238002, SCT, "Selective embolization of artery")
  - (68457009, SCT, "Percutaneous transluminal balloon angioplasty")
  - (16736007, SCT, "Transcatheter therapy for embolization")
  - (240946003, SCT, "Percutaneous removal of intravascular foreign body")
  - (103716009, SCT, "Stent placement")
  - (105372003, SCT, "Transcatheter deployment of detachable balloon")
  - (105373008, SCT, "Percutaneous insertion of intravascular filter")
