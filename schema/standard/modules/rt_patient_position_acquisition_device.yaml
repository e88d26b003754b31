# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Patient Position Acquisition Device
table: C.36.28-1
section: C.36.28
attributes:
  - keyword: EquipmentFrameOfReferenceUID
    type: 1C
    required_if: any(present(x.ImageToEquipmentMappingMatrix) for t in top.AcquisitionTaskSequence for p in t.RTAcquisitionPatientPositionSequence for x in p.RTPatientPositionSequence) or any(any(present(x.DevicePositionToEquipmentMappingMatrix) for x in m.ImagingSourcePositionSequence) or any(present(x.DevicePositionToEquipmentMappingMatrix) for x in m.ImageReceptorPositionSequence) for t in top.AcquisitionTaskSequence for s in t.AcquisitionSubtaskSequence for p in s.ProjectionImagingAcquisitionParameterSequence for m in p.ImagingDeviceLocationMatrixSequence) or fact(has_equipment_mapping)
    sentence: e907fe015d12
    origin: reading
    paragraph: para_9f65b66b-2c78-498d-aa28-59a679f98962
  - include: rt_patient_support_devices
    paragraph: para_86cd4ea6-eb68-414f-af76-67aea1bea88a
  - include: rt_accessory_holders_definition
    paragraph: para_2faa83cd-174b-4bfa-8967-e25622c35364
  - include: general_accessories_definition
    paragraph: para_6e46b982-3e0e-46c0-a1d5-0fbcb3eac693
  - include: rt_beam_limiting_devices_definition
    paragraph: para_1a852a69-226b-4cf4-8ab0-7c060e96f852
  - include: patient_position_acquisition_device
    paragraph: para_b311c51b-beeb-4801-b897-a9f8a9c150bb
