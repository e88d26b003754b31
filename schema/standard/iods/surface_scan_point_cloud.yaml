# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Surface Scan Point Cloud
table: A.69-1
section: A.69.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_d7dd8ce9-ec29-4929-a69a-717b7e13c756
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_1610105d-1795-4bd0-8c31-9f6f7c260c6c
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_212f823d-0312-47dc-8e86-80a26aa41880
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_fbed6f88-817c-471d-8f64-cf4167661270
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_74565b68-333b-4657-9518-24e3a1098327
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_08ce7a24-bafb-49fe-835f-7e21f1bf5cf5
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_cf3f4064-16ec-495c-92ed-211b6051f61b
  - module: optical_surface_scanner_series
    entity: Series
    usage: M
    paragraph: para_2a835176-579b-4235-828a-c6a167141213
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_a3ad570d-9a85-47d1-931a-c8e2b4603916
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_36bc2722-4bb2-47a7-aaeb-e3fb2b30d85c
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_bcb8826b-dae0-4129-bfde-e14667161fd6
  - module: point_cloud
    entity: Surface
    usage: M
    paragraph: para_e6336681-6bb5-48f9-896a-ac07d2a1d8ba
  - module: uv_mapping
    entity: Surface
    usage: U
    paragraph: para_77641f07-8823-40ce-9a9a-750bd5bad850
  - module: scan_procedure
    entity: Surface
    usage: M
    paragraph: para_f343006a-6b6b-4653-9df9-4080f55c7a92
  - module: specimen
    entity: Surface
    usage: U
    paragraph: para_67ff2d86-4825-431c-a357-981f0f1cad44
  - module: sop_common
    entity: Surface
    usage: M
    paragraph: para_2aadb4fd-5f23-4fc1-a600-32f9ed6b5869
