# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Breast Tomosynthesis Acquisition
table: C.8.21.3.4-1
section: C.8.21.3.4
attributes:
  - keyword: XRay3DAcquisitionSequence
    type: 1
    items: 1-n
    paragraph: para_f86b1204-989f-4bb9-bef6-fa17c7a519ba
    attributes:
      - keyword: FieldOfViewShape
        type: 1
        enumerated:
          - RECTANGLE
        paragraph: para_9992e0af-576c-4d4f-9371-a3e3150297f7
      - keyword: XRayReceptorType
        type: 1
        enumerated:
          - DIGITAL_DETECTOR
        paragraph: para_2e587295-3fb4-49be-8cfd-55842a8629bd
      - include: x_ray_3d_general_shared_acquisition
        paragraph: para_b387883d-9cd9-4133-be52-2182706e1904
      - include: x_ray_3d_general_positioner_movement
        paragraph: para_130ad19c-e236-44eb-aedd-616a8c4c08f1
      - keyword: DistanceSourceToDetector
        type: 1
        paragraph: para_c4f9720f-efb6-4ea9-ae9a-ac7192f07b95
      - keyword: DistanceSourceToPatient
        type: 1
        paragraph: para_939ee9b9-3acc-4c67-8d76-da403eefa2fb
      - keyword: EstimatedRadiographicMagnificationFactor
        type: 1
        paragraph: para_3b6e9649-549a-49e1-b769-c02184e0d23e
      - keyword: AnodeTargetMaterial
        type: 1
        defined:
          - TUNGSTEN
          - MOLYBDENUM
          - RHODIUM
        paragraph: para_0932a2e8-1aae-4a75-bd0c-9eb2325b7daa
      - keyword: BodyPartThickness
        type: 1
        paragraph: para_167f3dda-7a16-4f08-9d98-3f3682da795e
      - keyword: ExposureControlMode
        type: 1
        defined:
          - MANUAL
          - AUTOMATIC
        paragraph: para_ce80eaed-839f-4e78-9050-dc315ae2aa53
      - keyword: ExposureControlModeDescription
        type: 1
        paragraph: para_1884feb6-0f24-4604-b794-6ff325162c16
      - keyword: HalfValueLayer
        type: 1
        paragraph: para_8fb07857-bbcc-4188-b469-18481f0ff94a
      - keyword: OrganDose
        type: 3
        paragraph: para_f63d5b8c-4a95-413c-9eb1-e8aeb5003e18
      - keyword: EntranceDoseInmGy
        type: 3
        paragraph: para_95c9d8d9-31c9-4b7c-ab4b-f16246bbcf8f
      - keyword: EntranceDoseDerivation
        type: 3
        enumerated:
          - IAK
          - ESAK
          - ESDBS
          - ESDNOBS
        paragraph: para_c3d8fa1f-e033-4aeb-a675-3626ffce05ab
      - keyword: FocalSpots
        type: 1
        paragraph: para_af80de2f-f84c-49a9-b876-157be0c49920
      - keyword: DetectorBinning
        type: 1C
        required_if: fact(detector_binned)
        sentence: 4a00bbc3dc4b
        paragraph: para_7a7af71a-e2be-475f-bcba-4b0ec5f97ac2
      - keyword: DetectorTemperature
        type: 1
        paragraph: para_af96ed96-2269-4c9d-a1f8-81301242914f
      - keyword: FilterType
        type: 1
        defined:
          - STRIP
          - WEDGE
          - BUTTERFLY
          - MULTIPLE
          - FLAT
          - NONE
        paragraph: para_2d526bc9-5722-4d1a-95f4-02c94be98f0d
      - keyword: FilterMaterial
        type: 1
        defined:
          - ALUMINUM
          - COPPER
          - EUROPIUM
          - LEAD
          - MOLYBDENUM
          - NIOBIUM
          - RHODIUM
          - SILVER
          - TANTALUM
          - TIN
        paragraph: para_a7985349-2fea-4046-9684-4e5ae1bdf507
      - keyword: FilterThicknessMinimum
        type: 3
        paragraph: para_dd3ca97a-7587-412f-bd4c-661d2970618f
      - keyword: FilterThicknessMaximum
        type: 3
        paragraph: para_475e878f-d31d-4635-93d8-4e582419c9b1
      - keyword: FilterBeamPathLengthMinimum
        type: 3
        paragraph: para_ec85b5e9-9b44-472a-ab53-a03c5cbc7cb7
      - keyword: FilterBeamPathLengthMaximum
        type: 3
        paragraph: para_d77f756c-4947-4bb8-b4ab-ba53490079ce
      - keyword: CompressionForce
        type: 1
        paragraph: para_1c67dd78-5719-421d-94b6-d33661370bc7
      - keyword: CompressionPressure
        type: 3
        paragraph: para_7ed7aba0-e343-4f00-b98d-ed56031aa2a2
      - keyword: CompressionContactArea
        type: 3
        paragraph: para_a8f74f43-e631-419a-ab73-f63fa996b68c
      - keyword: PaddleDescription
        type: 1
        paragraph: para_4c198873-7063-4041-82cc-71359fd90cc9
      - keyword: PerProjectionAcquisitionSequence
        type: 1
        items: 1-n
        paragraph: para_af7ba732-9989-4bf2-a22e-53f064db9af6
        attributes:
          - include: x_ray_3d_general_per_projection_acquisition
            paragraph: para_2ee2a19d-87fd-48a7-a8c1-a5d6c48c1b42
          - keyword: PositionerPrimaryAngle
            type: 1
            paragraph: para_6b608d82-2670-4125-bbed-153120583116
          - keyword: PositionerPrimaryAngleDirection
            type: 3
            enumerated:
              - CW
              - CC
            paragraph: para_9e28d4d2-e22e-44aa-a6e6-47dde5103967
          - keyword: PositionerSecondaryAngle
            type: 1C
            required_if: fact(secondary_positioner_used)
            sentence: 70ff816402aa
            paragraph: para_6d0695a4-c368-4316-93ab-503d9276b077
          - keyword: ExposureTimeInms
            type: 1
            paragraph: para_c8fbb75f-fac7-40f8-bff4-d479a790b2a7
          - keyword: ExposureInmAs
            type: 1
            paragraph: para_42be7fb9-95e0-4bb9-a445-58897898f35b
          - keyword: RelativeXRayExposure
            type: 1
            paragraph: para_a97d4bdf-aa82-4edb-a279-5fb562524ba4
          - keyword: OrganDose
            type: 3
            paragraph: para_4f8c0bef-7747-4b3a-8a0a-433af5170a02
          - keyword: EntranceDoseInmGy
            type: 3
            paragraph: para_1ad1073d-2de5-4d8c-a910-219115299470
          - keyword: EntranceDoseDerivation
            type: 3
            enumerated:
              - IAK
              - ESAK
              - ESDBS
              - ESDNOBS
            paragraph: para_600b264a-91ff-4df7-9c14-419532ad7f25
          - include: exposure_index
            paragraph: para_2dccdbf2-8aac-443c-9715-cd0e1bd0ef11
          - keyword: IrradiationEventUID
            type: 3
            paragraph: para_ee945b89-ac82-4d4e-8675-17a3babd01e1
