# Segmentations, maps, tracks, registrations, documents, surfaces and implants (PS3.3 C.8.20 to C.35).
cases:
  - of: segmentation_image/ImageType/value-count
    keeps: {ImageType: [DERIVED, PRIMARY]}
    breaks: {ImageType: [DERIVED, PRIMARY, AXIAL]}

  - of: segmentation_image/MaximumFractionalValue/implied-value
    given: {SegmentationType: FRACTIONAL}
    keeps: {MaximumFractionalValue: 255}
    breaks: {MaximumFractionalValue: 65535}

  - of: segment_description/SegmentNumber/item-number
    keeps: [{SegmentNumber: 1}, {SegmentNumber: 2}]
    breaks: [{SegmentNumber: 1}, {SegmentNumber: 3}]

  - of: iod/height_map_segmentation/SegmentSequence/item-key-repeated
    keeps: {SegmentSequence: [{SegmentNumber: 1}, {SegmentNumber: 2}]}
    breaks: {SegmentSequence: [{SegmentNumber: 1}, {SegmentNumber: 1}]}

  - of: segment_description/TrackingID/implied-value
    iod: segmentation
    keeps: [{TrackingID: A, TrackingUID: 1.2.3}, {TrackingID: A, TrackingUID: 1.2.3},
      {TrackingID: B, TrackingUID: 1.2.4}]
    breaks: [{TrackingID: A, TrackingUID: 1.2.3}, {TrackingID: A, TrackingUID: 1.2.4}]

  - of: segmentation/SegmentIdentificationSequence/ReferencedSegmentNumber/value-count
    iod: segmentation
    keeps: {ReferencedSegmentNumber: 1}
    breaks: {ReferencedSegmentNumber: [1, 2]}

  - of: scan_procedure/InstanceNumber/value-range
    keeps: {InstanceNumber: 1}
    breaks: {InstanceNumber: 0}

  - of: enhanced_mammography_image/PresentationLUTShape/values-disagree
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {PresentationLUTShape: IDENTITY}
    breaks: {PresentationLUTShape: INVERSE}

  - of: enhanced_mammography_image/PresentationLUTShape/values-disagree.2
    given: {PhotometricInterpretation: MONOCHROME1}
    keeps: {PresentationLUTShape: INVERSE}
    breaks: {PresentationLUTShape: IDENTITY}

  - of: breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorActiveAreaOrientation/direction-cosines
    keeps: {DetectorActiveAreaOrientation: [1, 0, 0, 0, 1, 0]}
    breaks: {DetectorActiveAreaOrientation: [1, 1, 1, 0, 1, 0]}

  - of: breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorActiveAreaTLHCPosition/geometry
    keeps: {DetectorActiveAreaTLHCPosition: [1, 1, 0]}
    breaks: {DetectorActiveAreaTLHCPosition: [1, 1, 20]}

  - of: breast_x_ray_geometry/XRayGeometrySequence/EstimatedRadiographicMagnificationFactor/implied-value
    given: {DistanceSourceToDetector: 660, DistanceSourceToPatient: 640}
    keeps: {EstimatedRadiographicMagnificationFactor: 1.03}
    breaks: {EstimatedRadiographicMagnificationFactor: 2}

  - of: tractography_results/TrackSetSequence/TrackSequence/PointCoordinatesData/value-count
    keeps: {PointCoordinatesData: [0, 0, 0, 1, 1, 1]}
    breaks: {PointCoordinatesData: [0, 0, 0]}

  - of: tractography_results/TrackSetSequence/TrackSequence/RecommendedDisplayCIELabValueList/value-count
    given: {PointCoordinatesData: [0, 0, 0, 1, 1, 1]}
    keeps: {RecommendedDisplayCIELabValueList: [1, 2, 3, 4, 5, 6]}
    breaks: {RecommendedDisplayCIELabValueList: [1, 2, 3]}

  - of: tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues/value-count
    given: {parent.parent.TrackSequence: [{PointCoordinatesData: [0, 0, 0, 1, 1, 1]}]}
    keeps: {FloatingPointValues: [1, 2]}
    breaks: {FloatingPointValues: [1, 2, 1]}

  - of: tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues/value-count.2
    given: {TrackPointIndexList: [2]}
    keeps: {FloatingPointValues: [1]}
    breaks: {FloatingPointValues: [1, 2]}

  - of: tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/TrackPointIndexList/item-reference
    given: {parent.parent.TrackSequence: [{PointCoordinatesData: [0, 0, 0, 1, 1, 1]}]}
    keeps: {TrackPointIndexList: [2]}
    breaks: {TrackPointIndexList: [3]}

  - of: spatial_registration/RegistrationSequence/MatrixRegistrationSequence/MatrixSequence/FrameOfReferenceTransformationMatrix/geometry
    keeps: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1]}

  - of: spatial_registration/RegistrationSequence/MatrixRegistrationSequence/MatrixSequence/FrameOfReferenceTransformationMatrix/geometry.2
    keeps: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}

  - of: spatial_registration/RegistrationSequence/MatrixRegistrationSequence/MatrixSequence/FrameOfReferenceTransformationMatrix/geometry.3
    keeps: {FrameOfReferenceTransformationMatrixType: RIGID_SCALE,
      FrameOfReferenceTransformationMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceTransformationMatrixType: RIGID_SCALE,
      FrameOfReferenceTransformationMatrix: [1, 0.5, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/PreDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry
    keeps: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1]}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/PreDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry.2
    keeps: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/PreDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry.3
    keeps: {FrameOfReferenceTransformationMatrixType: RIGID_SCALE,
      FrameOfReferenceTransformationMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceTransformationMatrixType: RIGID_SCALE,
      FrameOfReferenceTransformationMatrix: [1, 0.5, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/PostDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry
    keeps: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1]}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/PostDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry.2
    keeps: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceTransformationMatrixType: RIGID,
      FrameOfReferenceTransformationMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/PostDeformationMatrixRegistrationSequence/FrameOfReferenceTransformationMatrix/geometry.3
    keeps: {FrameOfReferenceTransformationMatrixType: RIGID_SCALE,
      FrameOfReferenceTransformationMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceTransformationMatrixType: RIGID_SCALE,
      FrameOfReferenceTransformationMatrix: [1, 0.5, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}

  - of: spatial_registration/RegistrationSequence/UsedSegmentsSequence/ReferencedSegmentNumber/value-count
    keeps: {ReferencedSegmentNumber: 1}
    breaks: {ReferencedSegmentNumber: [1, 2]}

  - of: spatial_registration/RegistrationSequence/UsedFiducialsSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.2}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/UsedFiducialsSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.2}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: spatial_registration/RegistrationSequence/UsedSegmentsSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.4}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: spatial_registration/RegistrationSequence/UsedRTStructureSetROISequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.3}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/attribute-demanded
    keeps:
      {DeformableRegistrationSequence: [{DeformableRegistrationGridSequence: [{GridDimensions: [1,
      1, 1]}]}]}
    breaks: {DeformableRegistrationSequence: [{SourceFrameOfReferenceUID: 1.2.3}]}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence/ImageOrientationPatient/direction-cosines
    keeps: {ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    breaks: {ImageOrientationPatient: [1, 1, 1, 0, 1, 0]}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence/VectorGridData/value-count
    given: {GridDimensions: [2, 1, 1]}
    keeps: {VectorGridData: [0, 0, 0, 1, 1, 1]}
    breaks: {VectorGridData: [0, 0, 0]}

  - of: deformable_spatial_registration/DeformableRegistrationSequence/DeformableRegistrationGridSequence/GridResolution/implied-value
    keeps: {GridResolution: [1, 1, 1]}
    breaks: {GridResolution: [1, 1, -1]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/implied-value
    keeps: {FiducialSequence: [{FiducialIdentifier: 1}, {FiducialIdentifier: 2}]}
    breaks: {FiducialSequence: [{FiducialIdentifier: 1}, {FiducialIdentifier: 1}]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/NumberOfContourPoints/value-count
    given: {parent.FrameOfReferenceUID: 1.2.3, ContourData: [1, 2, 3]}
    keeps: {NumberOfContourPoints: 1}
    breaks: {NumberOfContourPoints: 3}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count
    given: {parent.FrameOfReferenceUID: 1.2.3}
    keeps: {ShapeType: POINT, ContourData: [0, 1, 2]}
    breaks: {ShapeType: POINT, ContourData: [0, 1, 2, 3, 4, 5]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.2
    given: {parent.FrameOfReferenceUID: 1.2.3}
    keeps: {ShapeType: LINE, ContourData: [0, 1, 2, 3, 4, 5]}
    breaks: {ShapeType: LINE, ContourData: [0, 1, 2, 3, 4, 5, 6, 7, 8]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.3
    given: {parent.FrameOfReferenceUID: 1.2.3}
    keeps: {ShapeType: PLANE, ContourData: [0, 1, 2, 3, 4, 5, 6, 7, 8]}
    breaks: {ShapeType: PLANE, ContourData: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.4
    given: {parent.FrameOfReferenceUID: 1.2.3}
    keeps: {ShapeType: SURFACE, ContourData: [0, 1, 2, 3, 4, 5, 6, 7, 8]}
    breaks: {ShapeType: SURFACE, ContourData: [0, 1, 2, 3, 4, 5]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/ShapeType/value-count.5
    given: {parent.FrameOfReferenceUID: 1.2.3}
    keeps: {ShapeType: RULER, ContourData: [0, 1, 2, 3, 4, 5]}
    breaks: {ShapeType: RULER, ContourData: [0, 1, 2]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/ContourData/implied-geometry
    given: {parent.FrameOfReferenceUID: 1.2.3}
    keeps: {ShapeType: L_SHAPE, ContourData: [0, 10, 0, 0, 0, 0, 10, 0, 0]}
    breaks: {ShapeType: L_SHAPE, ContourData: [0, 0, 0, 10, 0, 0, 20, 5, 0]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/ContourData/implied-geometry.2
    given: {parent.FrameOfReferenceUID: 1.2.3}
    keeps: {ShapeType: T_SHAPE, ContourData: [0, 0, 0, 10, 0, 0, 5, 10, 0]}
    breaks: {ShapeType: T_SHAPE, ContourData: [0, 0, 0, 10, 0, 0, 20, 5, 0]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/ContourData/implied-geometry.3
    given: {parent.FrameOfReferenceUID: 1.2.3}
    keeps: {ShapeType: RULER, ContourData: [0, 0, 0, 10, 0, 0, 20, 0, 0]}
    breaks: {ShapeType: RULER, ContourData: [0, 0, 0, 10, 0, 0, 40, 0, 0]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/value-count
    keeps:
      {GraphicCoordinatesDataSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks:
      {GraphicCoordinatesDataSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/value-count.2
    given: {parent.FrameOfReferenceUID: 1.2.3, ContourData: [1, 2, 3]}
    keeps: {GraphicCoordinatesDataSequence: [{GraphicData: [1, 2]}]}
    breaks: {GraphicCoordinatesDataSequence: [{GraphicData: [1, 2, 3, 4]}]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/GraphicData/value-count
    keeps: {GraphicData: [1, 2]}
    breaks: {GraphicData: [1, 2, 3]}

  - of: spatial_fiducials/FiducialSetSequence/FiducialSequence/GraphicCoordinatesDataSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given: {parent.parent.parent.ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: encapsulated_document/EncapsulatedDocumentLength/values-disagree
    given: {EncapsulatedDocument: [zeros=10]}
    keeps: {EncapsulatedDocumentLength: 9}
    breaks: {EncapsulatedDocumentLength: 8}

  - of: encapsulated_document/ConceptNameCodeSequence/implied-presence
    keeps: {ConceptNameCodeSequence: 18748-4^LN}
    breaks: {ConceptNameCodeSequence: ~}

  - of: encapsulated_document/HL7InstanceIdentifier/value-form
    iod: encapsulated_cda
    keeps: {HL7InstanceIdentifier: 1.2.3^A7}
    breaks: {HL7InstanceIdentifier: report}

  - of: encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form
    keeps: {RelativeURIReferenceWithinEncapsulatedDocument: ./materials/a.mtl}
    breaks: {RelativeURIReferenceWithinEncapsulatedDocument: "/a.mtl"}

  - of: encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.2
    keeps: {RelativeURIReferenceWithinEncapsulatedDocument: ./materials/a.mtl}
    breaks: {RelativeURIReferenceWithinEncapsulatedDocument: ../a.mtl}

  - of: encapsulated_document/ReferencedImageSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.3
    keeps: {RelativeURIReferenceWithinEncapsulatedDocument: ./materials/a.mtl}
    breaks: {RelativeURIReferenceWithinEncapsulatedDocument: a.exe}

  - of: encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form
    keeps: {RelativeURIReferenceWithinEncapsulatedDocument: ./materials/a.mtl}
    breaks: {RelativeURIReferenceWithinEncapsulatedDocument: "/a.mtl"}

  - of: encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.2
    keeps: {RelativeURIReferenceWithinEncapsulatedDocument: ./materials/a.mtl}
    breaks: {RelativeURIReferenceWithinEncapsulatedDocument: ../a.mtl}

  - of: encapsulated_document/ReferencedInstanceSequence/RelativeURIReferenceWithinEncapsulatedDocument/value-form.3
    keeps: {RelativeURIReferenceWithinEncapsulatedDocument: ./materials/a.mtl}
    breaks: {RelativeURIReferenceWithinEncapsulatedDocument: a.exe}

  - of: surface_mesh/SurfaceSequence/SurfacePointsNormalsSequence/NumberOfVectors/values-disagree
    iod: surface_segmentation
    given: {parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4}]}
    keeps: {NumberOfVectors: 4}
    breaks: {NumberOfVectors: 3}

  - of: surface_mesh/SurfaceSequence/SurfacePointsNormalsSequence/VectorDimensionality/value-fixed
    iod: surface_segmentation
    keeps: {VectorDimensionality: 3}
    breaks: {VectorDimensionality: 2}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongVertexPointIndexList/item-reference
    iod: surface_segmentation
    given: {parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4}]}
    keeps: {LongVertexPointIndexList: [1, 2, 3, 1, 3, 4]}
    breaks: {LongVertexPointIndexList: [1, 2, 3, 1, 3, 5]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongEdgePointIndexList/item-reference
    iod: surface_segmentation
    given: {parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4}]}
    keeps: {LongEdgePointIndexList: [1, 2, 3, 1, 3, 4]}
    breaks: {LongEdgePointIndexList: [1, 2, 3, 1, 3, 5]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/item-reference
    iod: surface_segmentation
    given: {parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4}]}
    keeps: {LongTrianglePointIndexList: [1, 2, 3, 1, 3, 4]}
    breaks: {LongTrianglePointIndexList: [1, 2, 3, 1, 3, 5]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleStripSequence/LongPrimitivePointIndexList/item-reference
    iod: surface_segmentation
    given: {parent.parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4}]}
    keeps: {LongPrimitivePointIndexList: [1, 2, 3, 1, 3, 4]}
    breaks: {LongPrimitivePointIndexList: [1, 2, 3, 1, 3, 5]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleFanSequence/LongPrimitivePointIndexList/item-reference
    iod: surface_segmentation
    given: {parent.parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4}]}
    keeps: {LongPrimitivePointIndexList: [1, 2, 3, 1, 3, 4]}
    breaks: {LongPrimitivePointIndexList: [1, 2, 3, 1, 3, 5]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LineSequence/LongPrimitivePointIndexList/item-reference
    iod: surface_segmentation
    given: {parent.parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4}]}
    keeps: {LongPrimitivePointIndexList: [1, 2, 3, 1, 3, 4]}
    breaks: {LongPrimitivePointIndexList: [1, 2, 3, 1, 3, 5]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/FacetSequence/LongPrimitivePointIndexList/item-reference
    iod: surface_segmentation
    given: {parent.parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4}]}
    keeps: {LongPrimitivePointIndexList: [1, 2, 3, 1, 3, 4]}
    breaks: {LongPrimitivePointIndexList: [1, 2, 3, 1, 3, 5]}

  - of: surface_mesh_primitives/LongEdgePointIndexList/value-count
    iod: surface_segmentation
    keeps: {LongEdgePointIndexList: [1, 2, 3, 1, 3, 4]}
    breaks: {LongEdgePointIndexList: [1, 2, 3, 1, 3]}

  - of: surface_mesh_primitives/LongTrianglePointIndexList/value-count
    iod: surface_segmentation
    keeps: {LongTrianglePointIndexList: [1, 2, 3, 1, 3, 4]}
    breaks: {LongTrianglePointIndexList: [1, 2, 3, 1, 3]}

  - of: surface_mesh_primitives/TriangleStripSequence/LongPrimitivePointIndexList/value-count
    iod: surface_segmentation
    keeps: {LongPrimitivePointIndexList: [1, 2, 3]}
    breaks: {LongPrimitivePointIndexList: [1]}

  - of: surface_mesh_primitives/TriangleFanSequence/LongPrimitivePointIndexList/value-count
    iod: surface_segmentation
    keeps: {LongPrimitivePointIndexList: [1, 2, 3]}
    breaks: {LongPrimitivePointIndexList: [1]}

  - of: surface_mesh_primitives/LineSequence/LongPrimitivePointIndexList/value-count
    iod: surface_segmentation
    keeps: {LongPrimitivePointIndexList: [1, 2, 3]}
    breaks: {LongPrimitivePointIndexList: [1]}

  - of: surface_mesh_primitives/FacetSequence/LongPrimitivePointIndexList/value-count
    iod: surface_segmentation
    keeps: {LongPrimitivePointIndexList: [1, 2, 3]}
    breaks: {LongPrimitivePointIndexList: [1]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/attribute-demanded
    iod: surface_segmentation
    keeps: {SurfaceMeshPrimitivesSequence: [{LongTrianglePointIndexList: [1, 2, 3]}]}
    breaks: {SurfaceMeshPrimitivesSequence: [{LongTrianglePointIndexList: ~}]}

  - of: surface_mesh/SurfaceSequence/RecommendedPresentationOpacity/value-range
    iod: surface_segmentation
    keeps: {RecommendedPresentationOpacity: 0.5}
    breaks: {RecommendedPresentationOpacity: 50}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/implied-geometry
    iod: surface_segmentation
    given: {parent.FiniteVolume: YES}
    keeps: {LongTrianglePointIndexList: [1, 3, 2, 1, 2, 4, 2, 3, 4, 1, 4, 3]}
    breaks: {LongTrianglePointIndexList: [1, 3, 2, 1, 2, 4, 2, 3, 4]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/implied-geometry.2
    iod: surface_segmentation
    given: {parent.FiniteVolume: NO}
    keeps: {LongTrianglePointIndexList: [1, 3, 2, 1, 2, 4, 2, 3, 4]}
    breaks: {LongTrianglePointIndexList: [1, 3, 2, 1, 2, 4, 2, 3, 4, 1, 4, 3]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/implied-geometry.3
    iod: surface_segmentation
    given: {parent.Manifold: YES}
    keeps: {LongTrianglePointIndexList: [1, 3, 2, 1, 2, 4, 2, 3, 4, 1, 4, 3]}
    breaks: {LongTrianglePointIndexList: [1, 2, 3, 1, 2, 4, 2, 1, 5]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/implied-geometry.4
    iod: surface_segmentation
    given: {parent.Manifold: NO, parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4}]}
    keeps: {LongTrianglePointIndexList: [1, 2, 3, 1, 2, 4, 2, 1, 3, 2, 1, 4]}
    breaks: {LongTrianglePointIndexList: [1, 3, 2, 1, 2, 4, 2, 3, 4, 1, 4, 3]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/LongTrianglePointIndexList/geometry
    iod: surface_segmentation
    given: {parent.FiniteVolume: YES, parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4,
      PointCoordinatesData: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]}]}
    keeps: {LongTrianglePointIndexList: [1, 3, 2, 1, 2, 4, 2, 3, 4, 1, 4, 3]}
    breaks: {LongTrianglePointIndexList: [3, 4, 1, 4, 3, 2, 4, 2, 1, 2, 3, 1]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/FacetSequence/geometry
    iod: surface_segmentation
    given: {parent.FiniteVolume: YES, parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4,
      PointCoordinatesData: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]}]}
    keeps: {FacetSequence: [{LongPrimitivePointIndexList: [1, 3, 2]},
      {LongPrimitivePointIndexList: [1, 2, 4]}, {LongPrimitivePointIndexList: [2, 3, 4]},
      {LongPrimitivePointIndexList: [1, 4, 3]}]}
    breaks: {FacetSequence: [{LongPrimitivePointIndexList: [2, 3, 1]},
      {LongPrimitivePointIndexList: [4, 2, 1]}, {LongPrimitivePointIndexList: [4, 3, 2]},
      {LongPrimitivePointIndexList: [3, 4, 1]}]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleFanSequence/geometry
    iod: surface_segmentation
    given: {parent.FiniteVolume: YES, parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4,
      PointCoordinatesData: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]}]}
    keeps: {TriangleFanSequence: [{LongPrimitivePointIndexList: [1, 3, 2]},
      {LongPrimitivePointIndexList: [1, 2, 4]}, {LongPrimitivePointIndexList: [2, 3, 4]},
      {LongPrimitivePointIndexList: [1, 4, 3]}]}
    breaks: {TriangleFanSequence: [{LongPrimitivePointIndexList: [2, 3, 1]},
      {LongPrimitivePointIndexList: [4, 2, 1]}, {LongPrimitivePointIndexList: [4, 3, 2]},
      {LongPrimitivePointIndexList: [3, 4, 1]}]}

  - of: surface_mesh/SurfaceSequence/SurfaceMeshPrimitivesSequence/TriangleStripSequence/geometry
    iod: surface_segmentation
    given: {parent.FiniteVolume: YES, parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4,
      PointCoordinatesData: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]}]}
    keeps: {TriangleStripSequence: [{LongPrimitivePointIndexList: [1, 3, 2, 4, 1, 3]}]}
    breaks: {TriangleStripSequence: [{LongPrimitivePointIndexList: [3, 1, 2, 4, 3, 1]}]}

  - of: surface_mesh/SurfaceSequence/SurfacePointsNormalsSequence/VectorCoordinateData/implied-geometry
    iod: surface_segmentation
    given: {parent.FiniteVolume: YES, parent.SurfacePointsSequence: [{NumberOfSurfacePoints: 4,
      PointCoordinatesData: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]}]}
    keeps: {VectorCoordinateData: [-1, -1, -1, 1, 0, 0, 0, 1, 0, 0, 0, 1]}
    breaks: {VectorCoordinateData: [1, 1, 1, -1, 0, 0, 0, -1, 0, 0, 0, -1]}

  - of: points/PointCoordinatesData/value-count
    iod: surface_segmentation
    given: {NumberOfSurfacePoints: 1}
    keeps: {PointCoordinatesData: [1, 2, 3]}
    breaks: {PointCoordinatesData: [1, 2, 3, 4, 5, 6]}

  - of: points/PointsBoundingBoxCoordinates/geometry
    iod: surface_segmentation
    given: {PointCoordinatesData: [1, 2, 3]}
    keeps: {PointsBoundingBoxCoordinates: [0, 0, 0, 5, 5, 5]}
    breaks: {PointsBoundingBoxCoordinates: [0, 0, 0, 1, 1, 1]}

  - of: points/MaximumPointDistance/values-disagree
    iod: surface_segmentation
    given: {MeanPointDistance: 1}
    keeps: {MaximumPointDistance: 2}
    breaks: {MaximumPointDistance: 0.5}

  - of: vectors/VectorCoordinateData/value-count
    iod: surface_segmentation
    given: {NumberOfVectors: 1, VectorDimensionality: 3}
    keeps: {VectorCoordinateData: [1, 0, 0]}
    breaks: {VectorCoordinateData: [1, 0]}

  - of: point_cloud/SurfacePointPresentationValueData/value-count
    given: {SurfacePointsSequence: [{NumberOfSurfacePoints: 2}]}
    keeps: {SurfacePointPresentationValueData: [1, 1]}
    breaks: {SurfacePointPresentationValueData: [1]}

  - of: point_cloud/SurfacePointColorCIELabValueData/value-count
    given: {SurfacePointsSequence: [{NumberOfSurfacePoints: 2}]}
    keeps: {SurfacePointColorCIELabValueData: [1, 1, 1, 1, 1, 1]}
    breaks: {SurfacePointColorCIELabValueData: [1, 1, 1]}

  - of: uv_mapping/UVMappingSequence/UValueData/value-range
    keeps: {UValueData: [0, 1]}
    breaks: {UValueData: [0, 255]}

  - of: uv_mapping/UVMappingSequence/UValueData/value-count
    given: {top.SurfacePointsSequence: [{NumberOfSurfacePoints: 2}]}
    keeps: {UValueData: [0, 1]}
    breaks: {UValueData: [0]}

  - of: uv_mapping/UVMappingSequence/UValueData/value-count.2
    given: {top.SurfaceSequence: [{SurfaceNumber: 1,
      SurfacePointsSequence: [{NumberOfSurfacePoints: 2}]}]}
    keeps: {UValueData: [0, 1]}
    breaks: {UValueData: [0]}

  - of: uv_mapping/UVMappingSequence/VValueData/value-range
    keeps: {VValueData: [0, 1]}
    breaks: {VValueData: [0, 255]}

  - of: uv_mapping/UVMappingSequence/VValueData/value-count
    given: {top.SurfacePointsSequence: [{NumberOfSurfacePoints: 2}]}
    keeps: {VValueData: [0, 1]}
    breaks: {VValueData: [0]}

  - of: uv_mapping/UVMappingSequence/VValueData/value-count.2
    given: {top.SurfaceSequence: [{SurfaceNumber: 1,
      SurfacePointsSequence: [{NumberOfSurfacePoints: 2}]}]}
    keeps: {VValueData: [0, 1]}
    breaks: {VValueData: [0]}

  - of: uv_mapping/UVMappingSequence/ReferencedSurfaceNumber/item-reference
    iod: surface_scan_mesh
    given: {top.SurfaceSequence: [{SurfaceNumber: 1}, {SurfaceNumber: 2}]}
    keeps: {ReferencedSurfaceNumber: 1}
    breaks: {ReferencedSurfaceNumber: 9}

  - of: uv_mapping/UVMappingSequence/item-key-repeated
    keeps: {UVMappingSequence: [{TextureLabel: 1}, {TextureLabel: 2}]}
    breaks: {UVMappingSequence: [{TextureLabel: 1}, {TextureLabel: 1}]}

  - of: generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLPenSequence/item-key-repeated
    keeps: {HPGLPenSequence: [{HPGLPenNumber: 1}, {HPGLPenNumber: 2}]}
    breaks: {HPGLPenSequence: [{HPGLPenNumber: 1}, {HPGLPenNumber: 1}]}

  - of: generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLContourPenNumber/item-reference
    given: {HPGLPenSequence: [{HPGLPenNumber: 1}]}
    keeps: {HPGLContourPenNumber: 1}
    breaks: {HPGLContourPenNumber: 2}

  - of: generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLDocument/value-form
    keeps: {HPGLDocument: ["text=IN;PA;PC1,0,0,0;SP1;PU0,0;PD9,9;"]}
    breaks: {HPGLDocument: ["text=IN;PA;PC1,0,0,0;SP1;PU0,0;CI500;"]}

  - of: generic_implant_template_3d_models/SurfaceModelDescriptionSequence/item-key-repeated
    keeps: {SurfaceModelDescriptionSequence: [{ReferencedSurfaceNumber: 1},
      {ReferencedSurfaceNumber: 2}]}
    breaks: {SurfaceModelDescriptionSequence: [{ReferencedSurfaceNumber: 1},
      {ReferencedSurfaceNumber: 1}]}

  - of: generic_implant_template_3d_models/SurfaceModelDescriptionSequence/ReferencedSurfaceNumber/item-reference
    given: {top.SurfaceSequence: [{SurfaceNumber: 1}]}
    keeps: {ReferencedSurfaceNumber: 1}
    breaks: {ReferencedSurfaceNumber: 9}

  - of: generic_implant_template_3d_models/ImplantTemplate3DModelSurfaceNumber/item-reference
    given: {SurfaceSequence: [{SurfaceNumber: 1}]}
    keeps: {ImplantTemplate3DModelSurfaceNumber: 1}
    breaks: {ImplantTemplate3DModelSurfaceNumber: 2}

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/item-key-repeated
    keeps: {MatingFeatureSequence: [{MatingFeatureID: 1}, {MatingFeatureID: 2}]}
    breaks: {MatingFeatureSequence: [{MatingFeatureID: 1}, {MatingFeatureID: 1}]}

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/ThreeDMatingAxes/direction-cosines
    given: {ThreeDMatingPoint: [0, 0, 0], top.ImplantTemplate3DModelSurfaceNumber: 1}
    keeps: {ThreeDMatingAxes: [1, 0, 0, 0, 1, 0, 0, 0, 1]}
    breaks: {ThreeDMatingAxes: [1, 1, 1, 0, 1, 0, 0, 0, 1]}

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence/TwoDMatingAxes/direction-cosines
    keeps: {TwoDMatingAxes: [1, 0, 0, 1]}
    breaks: {TwoDMatingAxes: [1, 1, 0, 1]}

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence/TwoDDegreeOfFreedomAxis/direction-cosines
    keeps: {TwoDDegreeOfFreedomAxis: [1, 0, 0]}
    breaks: {TwoDDegreeOfFreedomAxis: [1, 1, 1]}

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/ThreeDDegreeOfFreedomAxis/direction-cosines
    given: {parent.ThreeDMatingPoint: [0, 0, 0], top.ImplantTemplate3DModelSurfaceNumber: 1}
    keeps: {ThreeDDegreeOfFreedomAxis: [1, 0, 0]}
    breaks: {ThreeDDegreeOfFreedomAxis: [1, 1, 1]}

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence/item-key-repeated
    given: {top.HPGLDocumentSequence: [{HPGLDocumentID: 1}]}
    keeps: {TwoDMatingFeatureCoordinatesSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 2}]}
    breaks: {TwoDMatingFeatureCoordinatesSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 1}]}

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence/ReferencedHPGLDocumentID/item-reference
    given: {top.HPGLDocumentSequence: [{HPGLDocumentID: 1}]}
    keeps: {ReferencedHPGLDocumentID: 1}
    breaks: {ReferencedHPGLDocumentID: 9}

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence/item-key-repeated
    given: {parent.TwoDMatingFeatureCoordinatesSequence: [{ReferencedHPGLDocumentID: 1}],
      top.HPGLDocumentSequence: [{HPGLDocumentID: 1}]}
    keeps: {TwoDDegreeOfFreedomSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 2}]}
    breaks: {TwoDDegreeOfFreedomSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 1}]}

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence/ReferencedHPGLDocumentID/item-reference
    given: {top.HPGLDocumentSequence: [{HPGLDocumentID: 1}]}
    keeps: {ReferencedHPGLDocumentID: 1}
    breaks: {ReferencedHPGLDocumentID: 9}

  - of: planning_landmark_point/TwoDPointCoordinatesSequence/item-key-repeated
    given: {top.HPGLDocumentSequence: [{HPGLDocumentID: 1}]}
    keeps: {TwoDPointCoordinatesSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 2}]}
    breaks: {TwoDPointCoordinatesSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 1}]}

  - of: planning_landmark_point/TwoDPointCoordinatesSequence/ReferencedHPGLDocumentID/item-reference
    given: {top.HPGLDocumentSequence: [{HPGLDocumentID: 1}]}
    keeps: {ReferencedHPGLDocumentID: 1}
    breaks: {ReferencedHPGLDocumentID: 9}

  - of: planning_landmark_line/TwoDLineCoordinatesSequence/item-key-repeated
    given: {top.HPGLDocumentSequence: [{HPGLDocumentID: 1}]}
    keeps: {TwoDLineCoordinatesSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 2}]}
    breaks: {TwoDLineCoordinatesSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 1}]}

  - of: planning_landmark_line/TwoDLineCoordinatesSequence/ReferencedHPGLDocumentID/item-reference
    given: {top.HPGLDocumentSequence: [{HPGLDocumentID: 1}]}
    keeps: {ReferencedHPGLDocumentID: 1}
    breaks: {ReferencedHPGLDocumentID: 9}

  - of: planning_landmark_plane/TwoDPlaneCoordinatesSequence/item-key-repeated
    given: {top.HPGLDocumentSequence: [{HPGLDocumentID: 1}]}
    keeps: {TwoDPlaneCoordinatesSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 2}]}
    breaks: {TwoDPlaneCoordinatesSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 1}]}

  - of: planning_landmark_plane/TwoDPlaneCoordinatesSequence/ReferencedHPGLDocumentID/item-reference
    given: {top.HPGLDocumentSequence: [{HPGLDocumentID: 1}]}
    keeps: {ReferencedHPGLDocumentID: 1}
    breaks: {ReferencedHPGLDocumentID: 9}

  - of: implant_assembly_template/ComponentAssemblySequence/Component1ReferencedID/item-reference
    given: {top.ComponentTypesSequence: [{ComponentSequence: [{ComponentID: 1}]}]}
    keeps: {Component1ReferencedID: 1}
    breaks: {Component1ReferencedID: 9}

  - of: implant_assembly_template/ComponentAssemblySequence/Component2ReferencedID/item-reference
    given: {top.ComponentTypesSequence: [{ComponentSequence: [{ComponentID: 1}]}]}
    keeps: {Component2ReferencedID: 1}
    breaks: {Component2ReferencedID: 9}

  - of: implant_template_group/ImplantTemplateGroupMembersSequence/ThreeDImplantTemplateGroupMemberMatchingAxes/direction-cosines
    given: {ThreeDImplantTemplateGroupMemberMatchingPoint: [0, 0, 0]}
    keeps: {ThreeDImplantTemplateGroupMemberMatchingAxes: [1, 0, 0, 0, 1, 0, 0, 0, 1]}
    breaks: {ThreeDImplantTemplateGroupMemberMatchingAxes: [1, 1, 1, 0, 1, 0, 0, 0, 1]}

  - of: implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberMatching2DCoordinatesSequence/item-key-repeated
    keeps: {ImplantTemplateGroupMemberMatching2DCoordinatesSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 2}]}
    breaks:
      {ImplantTemplateGroupMemberMatching2DCoordinatesSequence: [{ReferencedHPGLDocumentID: 1},
      {ReferencedHPGLDocumentID: 1}]}

  - of: implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberMatching2DCoordinatesSequence/TwoDImplantTemplateGroupMemberMatchingAxes/direction-cosines
    keeps: {TwoDImplantTemplateGroupMemberMatchingAxes: [1, 0, 0, 1]}
    breaks: {TwoDImplantTemplateGroupMemberMatchingAxes: [1, 1, 0, 1]}

  - of: implant_template_group/ImplantTemplateGroupVariationDimensionSequence/ImplantTemplateGroupVariationDimensionRankSequence/item-key-repeated
    keeps:
      {ImplantTemplateGroupVariationDimensionRankSequence: [{ReferencedImplantTemplateGroupMemberID: 1},
      {ReferencedImplantTemplateGroupMemberID: 2}]}
    breaks:
      {ImplantTemplateGroupVariationDimensionRankSequence: [{ReferencedImplantTemplateGroupMemberID: 1},
      {ReferencedImplantTemplateGroupMemberID: 1}]}

  - of: implant_template_group/ImplantTemplateGroupVariationDimensionSequence/ImplantTemplateGroupVariationDimensionRankSequence/ReferencedImplantTemplateGroupMemberID/item-reference
    given: {top.ImplantTemplateGroupMembersSequence: [{ImplantTemplateGroupMemberID: 1}]}
    keeps: {ReferencedImplantTemplateGroupMemberID: 1}
    breaks: {ReferencedImplantTemplateGroupMemberID: 9}

  - of: parametric_map_image/ColorSpace/implied-value
    given: {ICCProfile: [zeros=12, text=scnrRGB, hex=20, text=XYZ, hex=20, zeros=12, text=acsp,
      zeros=12, text=sRGB, zeros=72], PixelPresentation: COLOR_RANGE, FloatPixelData: [0],
      BitsAllocated: 32}
    keeps: {ColorSpace: SRGB}
    breaks: {ColorSpace: ADOBERGB}

  - of: generic_implant_template_planning_landmarks/PlanningLandmarkLineSequence/PlanningLandmarkID/item-number
    given: {top.PlanningLandmarkPointSequence: [{PlanningLandmarkID: 1}]}
    keeps: [{PlanningLandmarkID: 2}, {PlanningLandmarkID: 3}]
    breaks: [{PlanningLandmarkID: 2}, {PlanningLandmarkID: 4}]

  - of: generic_implant_template_planning_landmarks/PlanningLandmarkLineSequence/implied-value
    given: {PlanningLandmarkPointSequence: [{PlanningLandmarkID: 1}]}
    keeps: {PlanningLandmarkLineSequence: [{PlanningLandmarkID: 2}]}
    breaks: {PlanningLandmarkLineSequence: [{PlanningLandmarkID: 1}]}

  - of: generic_implant_template_planning_landmarks/PlanningLandmarkPlaneSequence/PlanningLandmarkID/item-number
    given: {top.PlanningLandmarkPointSequence: [{PlanningLandmarkID: 1}]}
    keeps: [{PlanningLandmarkID: 2}, {PlanningLandmarkID: 3}]
    breaks: [{PlanningLandmarkID: 2}, {PlanningLandmarkID: 4}]

  - of: generic_implant_template_planning_landmarks/PlanningLandmarkPlaneSequence/implied-value
    given: {PlanningLandmarkPointSequence: [{PlanningLandmarkID: 1}]}
    keeps: {PlanningLandmarkPlaneSequence: [{PlanningLandmarkID: 2}]}
    breaks: {PlanningLandmarkPlaneSequence: [{PlanningLandmarkID: 1}]}

  - of: implant_assembly_template/ComponentTypesSequence/ComponentSequence/ComponentID/item-number
    keeps: [{ComponentID: 1}, {ComponentID: 2}]
    breaks: [{ComponentID: 3}, {ComponentID: 2}]

  - of: implant_assembly_template/ComponentTypesSequence/ComponentSequence/item-number
    keeps: [{ComponentSequence: [{ComponentID: 1}, {ComponentID: 2}]},
      {ComponentSequence: [{ComponentID: 3}]}]
    breaks: [{ComponentSequence: [{ComponentID: 1}, {ComponentID: 2}]},
      {ComponentSequence: [{ComponentID: 5}]}]

  - of: implant_assembly_template/ComponentTypesSequence/item-key-repeated
    given: {ComponentAssemblySequence: [{Component1ReferencedID: 1, Component2ReferencedID: 2}]}
    keeps: {ComponentTypesSequence: [{ComponentSequence: [{ComponentID: 1,
      ReferencedSOPInstanceUID: 1.2.3}]}, {ComponentSequence: [{ComponentID: 2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks: {ComponentTypesSequence: [{ComponentSequence: [{ComponentID: 1,
      ReferencedSOPInstanceUID: 1.2.3}]}, {ComponentSequence: [{ComponentID: 1,
      ReferencedSOPInstanceUID: 1.2.4}, {ComponentID: 2, ReferencedSOPInstanceUID: 1.2.5}]}]}

  - of: implant_assembly_template/ComponentTypesSequence/implied-value
    keeps: {ComponentTypesSequence: [{ComponentSequence: [{ComponentID: 1,
      ReferencedSOPInstanceUID: 1.2.3}]}, {ComponentSequence: [{ComponentID: 2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks: {ComponentTypesSequence: [{ComponentSequence: [{ComponentID: 1,
      ReferencedSOPInstanceUID: 1.2.3}]}, {ComponentSequence: [{ComponentID: 1,
      ReferencedSOPInstanceUID: 1.2.4}, {ComponentID: 2, ReferencedSOPInstanceUID: 1.2.5}]}]}

  - of: manufacturing_3d_model/MeasurementUnitsCodeSequence/code-outside-group
    keeps: {MeasurementUnitsCodeSequence: mm^UCUM}
    breaks: {MeasurementUnitsCodeSequence: km^UCUM}

  - of: tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/TrackPointIndexList/required
    given: {parent.parent.TrackSequence: [{PointCoordinatesData: [0, 0, 0, 1, 1, 1]}]}
    keeps: {FloatingPointValues: [1, 2]}
    breaks: {FloatingPointValues: [1]}

  - of: segmentation_image/ImageType/check
    keeps: {ImageType: [DERIVED, PRIMARY]}
    breaks: {ImageType: [ORIGINAL, PRIMARY]}

  - of: segmentation_image/ImageType/check.2
    keeps: {ImageType: [DERIVED, PRIMARY]}
    breaks: {ImageType: [DERIVED, SECONDARY]}

  - of: enhanced_mammography_image/LossyImageCompressionRatio/allowed
    given: {LossyImageCompressionRatio: 10}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: pixel-data-length
    at: segmentation_image
    given: {SegmentationType: BINARY, Rows: 8, Columns: 8, NumberOfFrames: 1, SamplesPerPixel: 1,
      BitsAllocated: 1, BitsStored: 1, HighBit: 0, PhotometricInterpretation: MONOCHROME2}
    keeps: {PixelData: [zeros=8]}
    breaks: {PixelData: [zeros=64]}

  - of: segmentation_image/SegmentationFractionalType/required
    given: {SegmentationType: FRACTIONAL}
    keeps: {SegmentationFractionalType: PROBABILITY}
    breaks: {}

  - of: segmentation_image/SegmentSequence/SegmentNumber/segment-number
    given: {top.SegmentationType: BINARY}
    keeps: [{SegmentNumber: 1}, {SegmentNumber: 2}]
    breaks: [{SegmentNumber: 1}, {SegmentNumber: 1}]

  - of: segmentation/SegmentIdentificationSequence/ReferencedSegmentNumber/segment-reference
    iod: segmentation
    given: {top.SegmentSequence: [{SegmentNumber: 1}]}
    keeps: {ReferencedSegmentNumber: 1}
    breaks: {ReferencedSegmentNumber: 2}

  - of: enhanced_mammography_image/SamplesPerPixel/enumerated
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: wrong-vm
    at: enhanced_mammography_image
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: [8, 9]}

  - of: wrong-vm
    at: enhanced_mammography_image
    keeps: {BitsStored: 8}
    breaks: {BitsStored: [8, 9]}

  - of: wrong-vm
    at: enhanced_mammography_image
    keeps: {HighBit: 7}
    breaks: {HighBit: [7, 8]}

  - of: wrong-vm
    at: enhanced_mammography_image
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: [0, 1]}

  - of: enhanced_mammography_image/HighBit/check-BitsStored
    given: {BitsStored: 8}
    keeps: {HighBit: 7}
    breaks: {HighBit: 6}

  - of: enhanced_mammography_image/PositionerMotion/defined
    keeps: {PositionerMotion: STATIONARY}
    breaks: {PositionerMotion: MOVING}

  - of: enhanced_mammography_image/TypeOfDetectorMotion/defined
    keeps: {TypeOfDetectorMotion: STATIONARY}
    breaks: {TypeOfDetectorMotion: MOVING}

  - of: breast_x_ray_isocenter_reference_system/IsocenterReferenceSystemSequence/DetectorActiveAreaTLHCPosition/required
    given: {top.PresentationIntentType: FOR PROCESSING}
    keeps: {DetectorActiveAreaTLHCPosition: [1, 1, 0]}
    breaks: {}

  - of: parametric_map_image/ImageType/image-type-values
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, MEAN]}
    breaks: {ImageType: [DERIVED, PRIMARY]}

  - of: parametric_map_image/ImageType/defined-3
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, MEAN]}
    breaks: {ImageType: [DERIVED, PRIMARY, ODD, MEAN]}

  - of: parametric_map_image/ImageType/defined-4
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, MEAN]}
    breaks: {ImageType: [DERIVED, PRIMARY, VOLUME, ODD]}

  - of: parametric_map_image/SamplesPerPixel/enumerated
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: parametric_map_frame_type/ParametricMapFrameTypeSequence/FrameType/frame-type-mixed
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, MIXED]}

  - of: tractography_results/TrackSetSequence/TrackSetNumber/check
    keeps: [{TrackSetNumber: 1}, {TrackSetNumber: 2}]
    breaks: [{TrackSetNumber: 1}, {TrackSetNumber: 3}]

  - of: tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/check-TrackSequence
    given: {parent.TrackSequence: [{PointCoordinatesData: [0, 0, 0, 1, 1, 1]}]}
    keeps: {MeasurementValuesSequence: [{FloatingPointValues: [1, 2]}]}
    breaks: {MeasurementValuesSequence: [{FloatingPointValues: [1, 2]}, {FloatingPointValues: [1,
      2]}]}

  - of: tractography_results/TrackSetSequence/TrackStatisticsSequence/FloatingPointValues/check-TrackSequence
    given: {parent.TrackSequence: [{PointCoordinatesData: [0, 0, 0, 1, 1, 1]}]}
    keeps: {FloatingPointValues: [1]}
    breaks: {FloatingPointValues: [1, 2]}

  - of: table_summary_statistics/FloatingPointValue/check
    keeps: {FloatingPointValue: 1}
    breaks: {FloatingPointValue: [1, 2]}

  - of: value-format
    at: encapsulated_document/ReferencedImageSequence
    keeps: {RelativeURIReferenceWithinEncapsulatedDocument: a.mtl}
    breaks: {RelativeURIReferenceWithinEncapsulatedDocument: a b.mtl}

  - of: value-format
    at: encapsulated_document/ReferencedImageSequence
    keeps: {RelativeURIReferenceWithinEncapsulatedDocument: a.mtl}
    breaks: {RelativeURIReferenceWithinEncapsulatedDocument: "a\\b.mtl"}

  - of: surface_mesh/NumberOfSurfaces/check
    iod: surface_segmentation
    keeps: {NumberOfSurfaces: 1}
    breaks: {NumberOfSurfaces: 0}

  - of: surface_mesh/NumberOfSurfaces/check-SurfaceSequence
    iod: surface_segmentation
    given: {SurfaceSequence: [{SurfaceNumber: 1}]}
    keeps: {NumberOfSurfaces: 1}
    breaks: {NumberOfSurfaces: 2}

  - of: surface_mesh/SurfaceSequence/SurfaceNumber/check
    iod: surface_segmentation
    keeps: [{SurfaceNumber: 1}, {SurfaceNumber: 2}]
    breaks: [{SurfaceNumber: 1}, {SurfaceNumber: 3}]

  - of: generic_implant_template_2d_drawings/HPGLDocumentSequence/HPGLDocumentID/check
    keeps: [{HPGLDocumentID: 1}, {HPGLDocumentID: 2}]
    breaks: [{HPGLDocumentID: 1}, {HPGLDocumentID: 3}]

  - of: generic_implant_template_3d_models/SurfaceModelDescriptionSequence/check-SurfaceSequence
    given: {SurfaceSequence: [{SurfaceNumber: 1}]}
    keeps: {SurfaceModelDescriptionSequence: [{ReferencedSurfaceNumber: 1}]}
    breaks: {SurfaceModelDescriptionSequence: [{ReferencedSurfaceNumber: 1},
      {ReferencedSurfaceNumber: 2}]}

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSetID/check
    keeps: [{MatingFeatureSetID: 1}, {MatingFeatureSetID: 2}]
    breaks: [{MatingFeatureSetID: 1}, {MatingFeatureSetID: 3}]

  - of: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/DegreeOfFreedomID/check
    keeps: [{DegreeOfFreedomID: 1}, {DegreeOfFreedomID: 2}]
    breaks: [{DegreeOfFreedomID: 1}, {DegreeOfFreedomID: 3}]

  - of: generic_implant_template_planning_landmarks/PlanningLandmarkPointSequence/PlanningLandmarkID/check
    keeps: [{PlanningLandmarkID: 1}, {PlanningLandmarkID: 2}]
    breaks: [{PlanningLandmarkID: 1}, {PlanningLandmarkID: 3}]

  - of: implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberID/check
    keeps: [{ImplantTemplateGroupMemberID: 1}, {ImplantTemplateGroupMemberID: 2}]
    breaks: [{ImplantTemplateGroupMemberID: 1}, {ImplantTemplateGroupMemberID: 3}]

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: segmentation
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: parametric_map
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: breast_projection_x_ray_image
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: image_pixel_description/ColorSpace/implied-value
    iod: parametric_map
    given: {ICCProfile: [zeros=12, text=scnrRGB, hex=20, text=XYZ, hex=20, zeros=12, text=acsp,
      zeros=12, text=sRGB, zeros=72], PixelPresentation: COLOR_RANGE, PixelData: [zeros=2]}
    keeps: {ColorSpace: SRGB}
    breaks: {ColorSpace: ADOBERGB}

  - of: segmentation_image/SegmentSequence/segment-number
    given: {top.SegmentationType: LABELMAP}
    keeps: {SegmentSequence: [{SegmentNumber: 1}, {SegmentNumber: 2}]}
    breaks: {SegmentSequence: [{SegmentNumber: 1}, {SegmentNumber: 1}]}

  - of: surface_segmentation/SegmentSequence/item-key-repeated
    keeps: {SegmentSequence: [{SegmentNumber: 1}, {SegmentNumber: 2}]}
    breaks: {SegmentSequence: [{SegmentNumber: 1}, {SegmentNumber: 1}]}
