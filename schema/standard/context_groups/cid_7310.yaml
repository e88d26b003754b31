# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Implant Fixation Method
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.1041
codes:
  - (129380009, SCT, "Anchoring")
  - (129379006, SCT, "Fusion")
  - (360038009, SCT, "Gluing")
  - (118470002, SCT, "Internal skeletal fixation")
  - (257835007, SCT, "Internal fixation using plate")
  - (257834006, SCT, "Internal fixation using screw")
  - (257833000, SCT, "Internal fixation using staple")
  - (257771002, SCT, "Cemented component fixation")
  - (304367000, SCT, "Uncemented component fixation")
  - (35860002, SCT, "Repair by nailing")
  - (112318, DCM, "Pinning")
  - (112319, DCM, "Sewing")
  - (112320, DCM, "Bolting")
  - (112321, DCM, "Wedging")
