# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Non-lesion Object Type - Physical Object
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1188
codes:
  - (86122002, SCT, "Bullet")
  - (14106009, SCT, "Cardiac Pacemaker")
  - (360129009, SCT, "Cardiac pacemaker lead")
  - (19923001, SCT, "Catheter")
  - (112174, DCM, "Central line")
  - (63562005, SCT, "Cervical collar")
  - (112173, DCM, "Chest tube")
  - (112178, DCM, "Coin")
  - (26412008, SCT, "Endotracheal tube")
  - (25062003, SCT, "Feeding tube")
  - (112171, DCM, "Fiducial mark")
  - (25510005, SCT, "Heart valve prosthesis")
  - (126065006, SCT, "Jejunostomy tube")
  - (80919006, SCT, "Jewelry")
  - (112175, DCM, "Kidney stent")
  - (79068005, SCT, "Needle")
  - (112177, DCM, "Nipple ring")
  - (112176, DCM, "Pancreatic stent")
  - (77444004, SCT, "Pin")
  - (112172, DCM, "Portacath")
  - (53350007, SCT, "Prosthesis")
  - (56353002, SCT, "Staple")
  - (27065002, SCT, "Suture")
  - (48387007, SCT, "Tracheotomy")
  - (286558002, SCT, "Ureteric stent")
  - (257409000, SCT, "Vena cava filter")
