/* Prints what libtrexio reads from a file, an array on each line: its name, then its elements. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <trexio.h>

static trexio_t *file;

static void check(trexio_exit_code code, const char *name) {
  if (code != TREXIO_SUCCESS) {
    fprintf(stderr, "%s: %s\n", name, trexio_string_of_error(code));
    exit(1);
  }
}

#define HAS(name) (trexio_has_##name(file) == TREXIO_SUCCESS)
#define PRINT(label, format, values, count)                            \
  printf("%s", label);                                                 \
  for (int64_t i = 0; i < (count); i++) printf(" " format, values[i]); \
  printf("\n");
#define COUNT(name)                                \
  int32_t name = 0;                                \
  if (HAS(name)) {                                 \
    check(trexio_read_##name(file, &name), #name); \
    printf(#name " %d\n", name);                   \
  }
#define ARRAY(name, type, format, count)            \
  if (HAS(name)) {                                  \
    type *values = calloc(count, sizeof(type));     \
    check(trexio_read_##name(file, values), #name); \
    PRINT(#name, format, values, count)             \
  }
#define REALS(name, count) ARRAY(name, double, "%.17g", count)
#define WHOLES(name, count) ARRAY(name, int32_t, "%d", count)
#define TEXT(name)                                             \
  if (HAS(name)) {                                             \
    static char text[20000];                                   \
    check(trexio_read_##name(file, text, sizeof text), #name); \
    printf(#name " %s\n", text);                               \
  }
#define TEXTS(name, count)                                     \
  if (HAS(name)) {                                             \
    char **texts = calloc(count, sizeof(char *));              \
    for (int i = 0; i < count; i++) texts[i] = calloc(65, 1);  \
    check(trexio_read_##name(file, texts, 64), #name);         \
    PRINT(#name, "%s", texts, count)                           \
  }
#define SPARSE(name)                                                   \
  if (HAS(name)) {                                                     \
    int64_t size;                                                      \
    check(trexio_read_##name##_size(file, &size), #name);              \
    int32_t *indices = calloc(4 * size, sizeof(int32_t));              \
    double *values = calloc(size, sizeof(double));                     \
    check(trexio_read_##name(file, 0, &size, indices, values), #name); \
    PRINT(#name "_indices", "%d", indices, 4 * size)                   \
    PRINT(#name, "%.17g", values, size)                                \
  }

int main(int count, char **arguments) {
  trexio_exit_code code;
  file = trexio_open(arguments[count - 1], 'r', TREXIO_HDF5, &code);
  check(code, "open");
  TEXT(metadata_description) TEXTS(metadata_code, 1) COUNT(state_num) TEXTS(state_label, state_num)
  TEXT(metadata_package_version) COUNT(electron_up_num) COUNT(electron_dn_num)
  COUNT(nucleus_num) REALS(nucleus_repulsion, 1) REALS(nucleus_charge, nucleus_num)
  REALS(nucleus_coord, 3 * nucleus_num) TEXTS(nucleus_label, nucleus_num)
  COUNT(ecp_num) WHOLES(ecp_max_ang_mom_plus_1, nucleus_num) WHOLES(ecp_z_core, nucleus_num)
  WHOLES(ecp_ang_mom, ecp_num) WHOLES(ecp_nucleus_index, ecp_num) WHOLES(ecp_power, ecp_num)
  REALS(ecp_exponent, ecp_num) REALS(ecp_coefficient, ecp_num)
  TEXT(basis_type) COUNT(basis_shell_num) COUNT(basis_prim_num)
  WHOLES(basis_nucleus_index, basis_shell_num) WHOLES(basis_shell_ang_mom, basis_shell_num)
  REALS(basis_shell_factor, basis_shell_num) WHOLES(basis_shell_index, basis_prim_num)
  REALS(basis_exponent, basis_prim_num) REALS(basis_coefficient, basis_prim_num)
  REALS(basis_prim_factor, basis_prim_num)
  COUNT(ao_cartesian) COUNT(ao_num) WHOLES(ao_shell, ao_num) REALS(ao_normalization, ao_num)
  COUNT(mo_num) TEXTS(mo_class, mo_num) REALS(mo_occupation, mo_num)
  REALS(mo_coefficient, mo_num * ao_num)
  REALS(mo_1e_int_core_hamiltonian, mo_num * mo_num) SPARSE(mo_2e_int_eri)
  REALS(rdm_1e, mo_num * mo_num) REALS(rdm_1e_up, mo_num * mo_num) REALS(rdm_1e_dn, mo_num * mo_num)
  SPARSE(rdm_2e) SPARSE(rdm_2e_upup) SPARSE(rdm_2e_dndn) SPARSE(rdm_2e_updn)

  COUNT(determinant_num)
  int64_t size = determinant_num;
  int64_t words = 2 * size * ((mo_num + 63) / 64);
  int64_t *list = calloc(words, sizeof(int64_t));
  double *coefficients = calloc(size, sizeof(double));
  check(trexio_read_determinant_list(file, 0, &size, list), "determinant_list");
  check(trexio_read_determinant_coefficient(file, 0, &size, coefficients), "coefficients");
  PRINT("determinant_list", "%" PRId64, list, words)
  PRINT("determinant_coefficient", "%.17g", coefficients, size)
  check(trexio_close(file), "close");
  return 0;
}
