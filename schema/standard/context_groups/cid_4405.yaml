# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Skin Disorder
extensible: true
group_version: "20231115"
uid: 1.2.840.10008.6.1.1350
codes:
  - (43982006, SCT, "Solar degeneration")
  - (254819008, SCT, "Atypical mole syndrome")
  - (782823001, SCT, "Telangiectasia, cutaneous, cancer syndrome, familial")
  - (69408002, SCT, "Gorlin syndrome")
  - (722859001, SCT, "PTEN hamartoma tumor syndrome")
  - (721904001, SCT, "Rombo syndrome")
  - (398909004, SCT, "Rosacea")
  - (43116000, SCT, "Eczema")
  - (9014002, SCT, "Psoriasis")
  - (200936003, SCT, "Lupus erythematosus")
  - (24079001, SCT, "Atopic dermatitis")
  - (201101007, SCT, "Actinic keratosis")
