# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Acquisition Dose
table: C.8-33
section: C.8.7.8
attributes:
  - keyword: KVP
    type: 3
    paragraph: para_8ef6dcd3-f4c9-4d6d-b9bc-b6ae3d72f40c
  - keyword: XRayTubeCurrent
    type: 3
    paragraph: para_075ede5b-0e01-4f4b-817c-1af3c1f90aff
  - keyword: XRayTubeCurrentInuA
    type: 3
    paragraph: para_b66e2425-056a-4a8e-8f62-13b21c414bb4
  - keyword: ExposureTime
    type: 3
    paragraph: para_28c70f58-83f3-48a5-83b2-a1ea855df1c1
  - keyword: ExposureTimeInuS
    type: 3
    paragraph: para_62e102e0-171f-49a3-a8ba-32ca363b6775
  - keyword: Exposure
    type: 3
    paragraph: para_56d0ccdf-8ad1-4282-bf16-93c3ac051ce4
  - keyword: ExposureInuAs
    type: 3
    paragraph: para_aa7f5e1a-590c-47a7-90ae-a502475ec722
  - keyword: DistanceSourceToDetector
    type: 3
    paragraph: para_f5478078-669d-4e3d-91fe-dba1fd0b80ca
  - keyword: DistanceSourceToPatient
    type: 3
    paragraph: para_55d25b79-13e1-443f-ae9d-eec6e1903673
  - keyword: ImageAndFluoroscopyAreaDoseProduct
    type: 3
    paragraph: para_7e4caea1-eaf6-4eb4-b494-50b380c7630f
  - keyword: BodyPartThickness
    type: 3
    paragraph: para_174af358-6a0f-4c89-a858-f635d6d7bfa4
  - keyword: RelativeXRayExposure
    type: 3
    paragraph: para_41d00bd9-4ef9-4d19-9c73-794bec23c6c1
  - keyword: EntranceDose
    type: 3
    paragraph: para_e85134b1-bb49-46d3-8b7e-683b01e79025
  - keyword: EntranceDoseInmGy
    type: 3
    paragraph: para_45926de1-eaec-4ff8-ad8f-ce67f2a9f35f
  - keyword: EntranceDoseDerivation
    type: 3
    enumerated:
      - IAK
      - ESAK
      - ESDBS
      - ESDNOBS
    paragraph: para_784e623f-f0e7-4bc5-acb7-8ba265d4daee
  - keyword: ExposedArea
    type: 3
    paragraph: para_3aa37ec2-8703-4d1a-9fe8-0940684823b1
  - keyword: DistanceSourceToEntrance
    type: 3
    paragraph: para_348b0761-a9ec-4ea6-b99b-e35e955b10b7
  - keyword: CommentsOnRadiationDose
    type: 3
    paragraph: para_d81ff19e-3cda-43f9-8450-d492c8d7fa51
  - keyword: XRayOutput
    type: 3
    paragraph: para_e20a8296-ab6f-496b-a1c7-f4128037035a
  - keyword: HalfValueLayer
    type: 3
    paragraph: para_3503d78f-1a61-46fc-9ba0-e57838c88d47
  - keyword: OrganDose
    type: 3
    paragraph: para_660bc947-5493-42c4-94cf-d3846792f12b
  - keyword: OrganExposed
    type: 3
    defined:
      - BREAST
      - GONADS
      - BONE MARROW
      - FETUS
      - LENS
    paragraph: para_4f8e6a45-c567-441d-85b1-b2da283e71e7
  - keyword: AnodeTargetMaterial
    type: 3
    defined:
      - TUNGSTEN
      - MOLYBDENUM
      - RHODIUM
    paragraph: para_8970c203-f85f-41b4-9ff0-d2d2d4550f5f
  - include: x_ray_filtration_macro
    paragraph: para_cf000b2a-e7c3-4df8-8041-348de482175c
  - keyword: RectificationType
    type: 3
    defined:
      - SINGLE PHASE
      - THREE PHASE
      - CONST POTENTIAL
    paragraph: para_591c34fe-8943-4f91-b58d-13f7d84ddd51
  - include: exposure_index
    paragraph: para_923c946a-926b-4a56-8239-57a45ebc7531
