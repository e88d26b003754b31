# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Summary Code
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.829
codes:
  - (18546004, SCT, "Congenital stenosis of aortic valve")
  - (70142008, SCT, "Atrial Septal Defect")
  - (60234000, SCT, "Aortic regurgitation")
  - (60573004, SCT, "Aortic stenosis")
  - (287272002, SCT, "Cardiomegaly")
  - (7305005, SCT, "Coarctation of the Aorta")
  - (360481003, SCT, "Common atrioventricular canal")
  - (26146002, SCT, "Complete transposition of great vessels")
  - (3415004, SCT, "Cyanosis")
  - (27637000, SCT, "Dextrocardia")
  - (218728005, SCT, "Interrupted Aortic Arch")
  - (16567006, SCT, "Mesocardia")
  - (75053002, SCT, "Acute febrile mucocutaneous lymph node syndrome")
  - (409712001, SCT, "Mitral valve prolapse")
  - (48724000, SCT, "Mitral regurgitation")
  - (79619009, SCT, "Mitral stenosis")
  - (68237008, SCT, "Partial anomalous pulmonary venous connection")
  - (60732002, SCT, "Atrial septal defect with endocardial cushion defect, partial")
  - (56786000, SCT, "Pulmonic valve stenosis")
  - (58718002, SCT, "Rheumatic Fever")
  - (86299006, SCT, "Tetralogy of Fallot")
  - (30288003, SCT, "Ventricular Septal Defect")
  - (83799000, SCT, "Corrected transposition of great vessels")
  - (253590009, SCT, "Pulmonary atresia with intact ventricular septum")
  - (253591008, SCT, "Pulmonary atresia with ventricular septal defect")
  - (62067003, SCT, "Hypoplastic left heart syndrome")
  - (443379009, SCT, "Functional Single Ventricle")
