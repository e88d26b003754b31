# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Electrophysiology Procedure Phase
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.56
codes:
  - (129087001, SCT, "Atrial Effective Refractory Period, evaluation of")
  - (129090007, SCT, "Carotid Sinus Massage procedure phase")
  - (129092004, SCT, "Electrophysiology Mapping phase")
  - (129082007, SCT, "Electrophysiology procedure baseline phase")
  - (129093009, SCT, "Post-ablation phase")
  - (129091006, SCT, "Post-defibrillation procedure phase")
  - (129089003, SCT, "Radiofrequency Ablation procedure phase")
  - (129086005, SCT, "Sinus Node Recovery Time, evaluation of")
  - (129088006, SCT, "Ventricular Effective Refractory Period, evaluation of")
