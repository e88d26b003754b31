# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: OB-GYN Maternal Risk Factor
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.410
codes:
  - (161445009, SCT, "History of - diabetes mellitus")
  - (161501007, SCT, "History of - hypertension")
  - (161453001, SCT, "History of - obesity")
  - (161656000, SCT, "History of - regular medication")
  - (371422002, SCT, "History of substance abuse")
  - (266995000, SCT, "History of - cardiovascular disease")
  - (111565, DCM, "Uterine malformations")
  - (161763005, SCT, "History of - ectopic pregnancy")
  - (111566, DCM, "Spontaneous Abortion")
  - (111567, DCM, "Gynecologic condition")
  - (111568, DCM, "Gynecologic surgery")
  - (161806007, SCT, "History of - eclampsia")
  - (161807003, SCT, "History of - severe pre-eclampsia")
  - (111569, DCM, "Previous LBW or IUGR birth")
  - (111570, DCM, "Previous fetal malformation/syndrome")
  - (161765003, SCT, "History of - premature delivery")
  - (111571, DCM, "Previous RH negative or blood dyscrasia at birth")
  - (161798008, SCT, "History of infertility")
  - (111572, DCM, "History of multiple fetuses")
  - (16356006, SCT, "Multiple pregnancy")
  - (111573, DCM, "Current pregnancy, known or suspected malformations/syndromes")
  - (111574, DCM, "Family history, fetal malformation/syndrome")
