/* Generated from the declarations by `dotnet run --project src/Picard.Generator`. Do not edit. */
EXPORT(const char *, picard_status_name, (picard_status status), (status))
EXPORT(int64_t, picard_allocated_bytes, (void), ())
EXPORT(int32_t, picard_version, (void), ())
EXPORT(picard_status, picard_startup_fault, (char *text, size_t room), (text, room))
EXPORT(picard_status, picard_destroy, (const void *handle), (handle))
EXPORT(picard_status, picard_field_egm96, (int32_t degree, picard_field **field), (degree, field))
EXPORT(picard_status, picard_field_create, (double mu, double radius, int32_t degree, const double *c, const double *s, size_t
       count, picard_field **field), (mu, radius, degree, c, s, count, field))
EXPORT(picard_status, picard_field_load, (const char *path, int32_t degree, double mu, double radius, picard_field **field, char
       *warnings, size_t room), (path, degree, mu, radius, field, warnings, room))
EXPORT(picard_status, picard_field_describe, (const picard_field *field, double *mu, double *radius, int32_t *degree), (field, mu,
       radius, degree))
EXPORT(picard_status, picard_tables_create, (const double *numbers, size_t count, picard_tables **tables), (numbers, count,
       tables))
EXPORT(picard_status, picard_forces_defaults, (picard_forces *forces, size_t size), (forces, size))
EXPORT(picard_status, picard_capacity_for, (int32_t revolutions, int32_t degree, int32_t *nodes), (revolutions, degree, nodes))
EXPORT(picard_status, picard_solver_defaults, (picard_solver_settings *settings, size_t size), (settings, size))
EXPORT(picard_status, picard_solver_create, (const picard_forces *forces, const picard_solver_settings *settings, picard_solver
       **solver), (forces, settings, solver))
EXPORT(picard_status, picard_cycle_defaults, (picard_cycle_settings *settings, size_t size), (settings, size))
EXPORT(picard_status, picard_cycle_create, (const picard_forces *forces, const picard_cycle_settings *settings, picard_cycle
       **cycle), (forces, settings, cycle))
EXPORT(picard_status, picard_solver_bounds, (const picard_solver *solver, picard_bounds *bounds), (solver, bounds))
EXPORT(picard_status, picard_cycle_bounds, (const picard_cycle *cycle, picard_bounds *bounds), (cycle, bounds))
EXPORT(picard_status, picard_conic_lambert, (double mu, const picard_transfer *transfer, picard_vec3 *departure_velocity,
       picard_vec3 *arrival_velocity), (mu, transfer, departure_velocity, arrival_velocity))
EXPORT(picard_status, picard_conic_most_revolutions, (double mu, const picard_transfer *transfer, int32_t *revolutions), (mu,
       transfer, revolutions))
EXPORT(picard_status, picard_lambert, (const picard_solver *solver, const picard_transfer *transfer, int32_t rounds,
       picard_warm_start *warm_start, picard_solution *solution), (solver, transfer, rounds, warm_start, solution))
EXPORT(picard_status, picard_kept_arc_bytes, (int32_t revolutions, size_t *bytes), (revolutions, bytes))
EXPORT(picard_status, picard_lambert_kept, (const picard_solver *solver, const picard_transfer *transfer, int32_t rounds,
       picard_warm_start *warm_start, uint8_t *kept_arc, size_t kept_bytes, picard_solution *solution), (solver, transfer, rounds,
       warm_start, kept_arc, kept_bytes, solution))
EXPORT(picard_status, picard_conic_propagate, (double mu, const picard_state *start, double duration, picard_state *end), (mu,
       start, duration, end))
EXPORT(picard_status, picard_propagate, (const picard_solver *solver, const picard_state *start, double start_time, double
       duration, picard_arc *end, picard_transition *transition), (solver, start, start_time, duration, end, transition))
EXPORT(picard_status, picard_sample, (const picard_solver *solver, const picard_state *start, double start_time, const double
       *times, size_t count, picard_state *states, size_t room, picard_arc *end), (solver, start, start_time, times, count,
       states, room, end))
EXPORT(picard_status, picard_cycle_start, (picard_cycle *cycle, const picard_mission *mission, const double *corrections, size_t
       count), (cycle, mission, corrections, count))
EXPORT(picard_status, picard_mission_fault, (const picard_mission *mission, const double *corrections, size_t count, char *text,
       size_t room), (mission, corrections, count, text, room))
EXPORT(picard_status, picard_cycle_add_leg, (picard_cycle *cycle, const picard_mission *leg, const double *corrections, size_t
       count), (cycle, leg, corrections, count))
EXPORT(picard_status, picard_cycle_proceed, (picard_cycle *cycle), (cycle))
EXPORT(picard_status, picard_cycle_burns, (picard_cycle *cycle, picard_planned_burn *burns, size_t room, size_t *count), (cycle,
       burns, room, count))
EXPORT(picard_status, picard_cycle_abort, (picard_cycle *cycle), (cycle))
EXPORT(picard_status, picard_cycle_step, (picard_cycle *cycle, double time, const picard_navigation *navigation, picard_telemetry
       *telemetry), (cycle, time, navigation, telemetry))
EXPORT(picard_status, picard_cycle_fault, (const picard_cycle *cycle, char *text, size_t room), (cycle, text, room))
EXPORT(picard_status, picard_cycle_reconfigure, (picard_cycle *cycle, const picard_cycle_settings *settings), (cycle, settings))
EXPORT(picard_status, picard_cycle_accept_navigation, (picard_cycle *cycle), (cycle))
EXPORT(picard_status, picard_cycle_save, (picard_cycle *cycle, void *bytes, size_t room, size_t *count), (cycle, bytes, room,
       count))
EXPORT(picard_status, picard_cycle_restore, (picard_cycle *cycle, const void *bytes, size_t count), (cycle, bytes, count))
