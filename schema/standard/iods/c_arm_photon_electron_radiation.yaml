# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: C-Arm Photon-Electron Radiation
table: A.86.1.5-1
section: A.86.1.5.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_1de71879-656e-48f4-8494-3548b601e764
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3cae55e4-0920-47d9-97ae-e54630faa5a3
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_1db18ecb-3ce2-483e-a338-211b72c03f70
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_04bc5a8d-676f-4934-8594-3e9f05a936e1
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_55bec342-2204-4199-a0ec-e7bf788fd9f8
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_b992858b-e6e8-421d-b109-45da06aea461
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_f03e95ec-123a-4902-9d85-dea2152499db
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_088cb1cf-3343-4efe-8d1a-7179e20a47a4
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0510e278-4898-448e-9e6e-3ff4140c214b
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_9f993043-77ff-4061-8666-943c7868d948
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_5872f278-6524-414d-87a6-6e60be5f18d1
  - module: general_reference
    entity: RT Radiation
    usage: M
    paragraph: para_10e3e58b-bbec-4693-ad3e-f2abb8c1a3e4
  - module: rt_delivery_device_common
    entity: RT Radiation
    usage: M
    paragraph: para_5d5d0f21-71ae-4592-a6b2-a39ad4f73074
  - module: rt_radiation_common
    entity: RT Radiation
    usage: M
    paragraph: para_767ce653-2d79-49c0-8837-b59741c92c95
  - module: c_arm_photon_electron_delivery_device
    entity: RT Radiation
    usage: M
    paragraph: para_29cff677-2a81-4b23-b24f-042f753819b3
  - module: c_arm_photon_electron_beam
    entity: RT Radiation
    usage: M
    paragraph: para_cf901223-c4d1-457c-8e5f-9b91277819e8
  - module: sop_common
    entity: RT Radiation
    usage: M
    paragraph: para_8c1bcfa2-652a-4842-861c-a72ad18458b2
  - module: common_instance_reference
    entity: RT Radiation
    usage: M
    paragraph: para_aa5be8cd-26ec-49f2-876a-dd8f5b48a03a
  - module: radiotherapy_common_instance
    entity: RT Radiation
    usage: M
    paragraph: para_2c3929f7-4983-4676-8271-10fe91841eba
